// src/util/remembered.ts
function remembered(answers, key, ask) {
	let answer = answers.get(key);
	if (!answer) {
		answer = ask();
		answers.set(key, answer);
		answer.catch(() => answers.delete(key));
	}
	return answer;
}

export { remembered as t };