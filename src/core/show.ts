/** A number for a sentence. It has no thousands separator, since those read differently from country to country. */
export function show(value: number, digits: number = 4): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= 1e6 || size < 1e-4 ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

/** Like `show`, with as many digits as it takes to tell `value` from `other`. */
export function showApart(value: number, other: number): string {
  let digits = 4;
  while (digits < 15 && value !== other && show(value, digits) === show(other, digits)) digits++;
  return show(value, digits);
}
