/** Gives numbers spread evenly on a logarithmic scale, the same ones every time. Park and Miller's generator. */
export function seededRandom(seed: number): (least: number, most: number) => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return (least, most) => {
    state = (state * 48271) % modulus;
    return least * (most / least) ** (state / modulus);
  };
}
