// One file, so that DVC is installed once.
import "./results.js";
import "./verdicts.js";
