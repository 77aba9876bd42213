import fc from "fast-check";

// A fixed seed, so that a failure is the code's and can be repeated.
fc.configureGlobal({ seed: 7890, numRuns: 200 });
