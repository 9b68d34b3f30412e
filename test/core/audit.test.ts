import { auditRates } from "../../validation/audit/rates";

// The slips are planted by hand calculations written apart from the core.
const rates = auditRates(150);

test("every right figure, rounded to three digits, passes", () => {
  expect(rates.right.tried).toBeGreaterThan(1000);
  expect(rates.right.hit).toBe(rates.right.tried);
});

test.each(Object.entries(rates.planted))("at least 95%% of planted slips are named: %s", (_, { tried, hit }) => {
  expect(tried).toBeGreaterThan(50);
  expect(hit / tried).toBeGreaterThanOrEqual(0.95);
});

test("at most 15% of arbitrary figures get an explanation", () => {
  expect(rates.arbitrary.tried).toBeGreaterThan(1000);
  expect(rates.arbitrary.hit / rates.arbitrary.tried).toBeLessThanOrEqual(0.15);
});
