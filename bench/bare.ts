/** The least that JavaScript can do to build the same results: no checks, no units and no warnings. */

type Column = readonly (readonly number[])[];

function clamond(reynolds: number, relativeRoughness: number): number {
  const p = relativeRoughness * reynolds * (Math.LN10 / 18.574);
  const q = Math.log(reynolds * (Math.LN10 / 5.02));
  let z = q - 0.2;
  for (let step = 0; step < 2; step++) {
    const s = p + z;
    const e = (Math.log(s) + z - q) / (1 + s);
    z -= (s * e * (1 + s + e / 2)) / (1 + s + e * (1 + e / 3));
  }
  return (Math.LN10 * Math.LN10) / (4 * z * z);
}

export function bareColebrook(reynolds: Column, relativeRoughness: Column): number[][] {
  const results = Array<number[]>(reynolds.length);
  for (let row = 0; row < results.length; row++)
    results[row] = [clamond(reynolds[row]![0]!, relativeRoughness[row]![0]!)];
  return results;
}

export function bareRennels(d1: Column, d2: Column, length: Column, reynolds: Column, roughness: Column): number[][] {
  const results = Array<number[]>(d1.length);
  for (let row = 0; row < results.length; row++) {
    const [large, small] = [d1[row]![0]!, d2[row]![0]!];
    const b = small / large;
    const b4 = b * b * b * b;
    const half = Math.atan((large - small) / (2 * length[row]![0]!));
    const sine = Math.sin(half);
    const jet = 1 + 0.622 * (half / (Math.PI / 2)) ** 0.8 * (1 - 0.215 * b * b - 0.785 * b4 * b);
    const f = clamond(reynolds[row]![0]!, roughness[row]![0]! / small);
    results[row] = [(f * (1 - b4)) / (8 * sine) + 0.0696 * sine * (1 - b4 * b) * jet * jet + (jet - 1) * (jet - 1)];
  }
  return results;
}
