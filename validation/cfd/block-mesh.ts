import { type PaperCase, radiusAt } from "./cases";
import { BLOCKS, growthRate, HALF_WEDGE, RADIAL_CELLS } from "./mesh";

/** The three vertices of each section: on the axis, and on the wall at each side of the wedge. */
const axis = (section: number): number => 3 * section;
const back = (section: number): number => 3 * section + 1;
const front = (section: number): number => 3 * section + 2;

const face = (...labels: number[]): string => `(${labels.join(" ")})`;

function verticesAt(given: PaperCase, x: number): string {
  const radius = radiusAt(given, x);
  const [y, z] = [radius * Math.cos(HALF_WEDGE), radius * Math.sin(HALF_WEDGE)];
  return `(${x} 0 0) (${x} ${y} ${-z}) (${x} ${y} ${z})`;
}

/** The body of blockMeshDict: a wedge one cell thick, whose wall cell is the same height at each end of each block. */
export function blockMeshDict(given: PaperCase): string {
  const grading = (x: number): number => growthRate(radiusAt(given, x)) ** (1 - RADIAL_CELLS);
  const blocks = BLOCKS.map(({ from, to, columns }, n) => {
    const corners = face(axis(n), axis(n + 1), back(n + 1), back(n), axis(n), axis(n + 1), front(n + 1), front(n));
    const [start, end] = [grading(from), grading(to)];
    return `hex ${corners} (${columns} ${RADIAL_CELLS} 1) edgeGrading (1 1 1 1 ${start} ${end} ${end} ${start} 1 1 1 1)`;
  });
  const sections = BLOCKS.flatMap(({ from, to }, n) => (n === 0 ? [from, to] : [to]));
  const along = (faceOf: (n: number) => string): string => BLOCKS.map((_, n) => faceOf(n)).join(" ");
  const last = BLOCKS.length;
  return `
vertices (
  ${sections.map((x) => verticesAt(given, x)).join("\n  ")}
);
blocks (
  ${blocks.join("\n  ")}
);
boundary (
  inlet { type patch; faces (${face(axis(0), front(0), back(0), axis(0))}); }
  outlet { type patch; faces (${face(axis(last), back(last), front(last), axis(last))}); }
  pipe { type wall; faces (${along((n) => face(back(n), front(n), front(n + 1), back(n + 1)))}); }
  back { type wedge; faces (${along((n) => face(axis(n), back(n), back(n + 1), axis(n + 1)))}); }
  front { type wedge; faces (${along((n) => face(axis(n), axis(n + 1), front(n + 1), front(n)))}); }
  axis { type empty; faces (${along((n) => face(axis(n), axis(n + 1), axis(n + 1), axis(n)))}); }
);`;
}
