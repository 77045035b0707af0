throw new Error("This build has no Action.");
