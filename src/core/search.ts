/** Finds the first point that passes a test, on a curve that has dips and jumps. */

/** A function of a positive variable. It is NaN where it has no value. */
export interface Curve {
  readonly at: (x: number) => number;
  readonly from: number;
  readonly to: number;
  /** Each changes its answer at most once between `from` and `to`. The curve is smooth wherever none changes. */
  readonly branches: readonly ((x: number) => boolean)[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

const GRID_STEPS = 120;
/** How far a sample stands from a jump: far enough that rounding cannot carry it across. */
const CLEARANCE = 1e-10;

/** Points in order of x, between which the curve only rises or only falls: a grid, both sides of each jump, each turn. */
export function outline({ at, from, to, branches }: Curve): Point[] {
  const xs = Array.from({ length: GRID_STEPS }, (_, step) => from * (to / from) ** (step / GRID_STEPS)).concat(to);
  for (const branch of branches) {
    const start = branch(from);
    if (branch(to) === start) continue;
    const [jump] = bisect(from, to, (x) => branch(x) !== start);
    // The outer pair shows which way the curve leaves the jump, so that a turn just beside it is seen.
    xs.push(...[-1e-6, -CLEARANCE, CLEARANCE, 1e-6].map((offset) => jump * (1 + offset)));
  }
  const points = xs.filter((x) => x >= from && x <= to).map((x) => ({ x, y: at(x) }));
  points.sort(byX);
  return [...points, ...turningPoints(points, at), ...edgesOfGaps(points, at)].sort(byX);
}

/** Narrows [low, high] to where `passes` starts to hold, given that it fails at `low` and holds at `high`. */
export function bisect(low: number, high: number, passes: (x: number) => boolean): [low: number, high: number] {
  while (high / low > 1 + 1e-14) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return [low, high];
}

/** The last point with a value before each stretch that has none, and the first after it. */
function edgesOfGaps(points: readonly Point[], at: Curve["at"]): Point[] {
  return points.flatMap((point, index) => {
    const before = points[index - 1];
    const inGap = Number.isNaN(point.y);
    if (!before || Number.isNaN(before.y) === inGap) return [];
    const [edge] = bisect(before.x, point.x, (x) => Number.isNaN(at(x)) === inGap);
    const x = edge * (inGap ? 1 - CLEARANCE : 1 + CLEARANCE);
    return [{ x, y: at(x) }];
  });
}

function turningPoints(points: readonly Point[], at: Curve["at"]): Point[] {
  return points.flatMap((point, index) => {
    const before = points[index - 1];
    const after = points[index + 1];
    if (!before || !after || !((point.y - before.y) * (after.y - point.y) < 0)) return [];
    const sign = point.y < before.y ? 1 : -1;
    const x = lowestBetween(before.x, after.x, (value) => sign * at(value));
    return [{ x, y: at(x) }];
  });
}

function lowestBetween(low: number, high: number, at: Curve["at"]): number {
  while (high / low > 1 + 1e-8) {
    const third = (high - low) / 3;
    if (at(low + third) < at(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

function byX(a: Point, b: Point): number {
  return a.x - b.x;
}
