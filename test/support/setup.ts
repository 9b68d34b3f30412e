import fc from "fast-check";

fc.configureGlobal({ seed: 20251218, numRuns: 200 });

expect.extend({
  /** Within a share of the expected value. */
  toBeNear(received, expected, share = 1e-9) {
    const pass = typeof received === "number" && Math.abs(received - expected) <= share * Math.abs(expected);
    return { pass, message: () => `expected ${received}${pass ? " not" : ""} to be within ${share} of ${expected}` };
  },
});
