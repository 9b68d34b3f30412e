import { seededRandom } from "../validation/seeded-random";

/** A reducer with water in it, in SI units. */
export interface Row {
  readonly d1: number;
  readonly d2: number;
  readonly length: number;
  readonly flow: number;
  readonly roughness: number;
  readonly outletRe: number;
}

const DENSITY = 998.2;
const VISCOSITY = 1.002e-3;

/** Rows that all differ, with five digits as a line list has. A few are slow enough to be warned of. */
export function rowsOf(count: number): Row[] {
  const spread = seededRandom(4);
  const short = (value: number): number => Number(value.toPrecision(5));
  return Array.from({ length: count }, () => {
    const d1 = short(spread(0.03, 0.6));
    const d2 = short(d1 * spread(0.4, 0.85));
    const flow = short((spread(0.1, 3) * Math.PI * d1 ** 2) / 4);
    const outletRe = (4 * DENSITY * flow) / (Math.PI * d2 * VISCOSITY);
    return { d1, d2, length: short(d1 * spread(0.5, 2)), flow, roughness: short(spread(2e-6, 2e-4)), outletRe };
  });
}

export const HEADER = ["Tag", "d1 (m)", "d2 (m)", "Length (m)", "Flow (m3/s)", "Density", "Viscosity", "Roughness (m)"];

export function cellsOf({ d1, d2, length, flow, roughness }: Row, index: number): (string | number)[] {
  return [`R-${index}`, d1, d2, length, flow, DENSITY, VISCOSITY, roughness];
}
