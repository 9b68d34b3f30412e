/** The committed results, one row for each row of the paper's tables. */
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import type { PaperCase } from "./cases";
import type { Measures } from "./measures";

export const RESULTS_PATH = join(__dirname, "results.csv");

export interface Result extends PaperCase, Measures {
  /** The change in `fluxK` over the last tenth of the iterations, as a share of its final value. */
  readonly drift: number;
}

const HEADER = [
  "table",
  "halfAngleDegrees",
  "inletSpeed",
  "fluxK",
  "areaK",
  "shearK",
  "leastYPlus",
  "mostYPlus",
  "drift",
] as const satisfies (keyof Result)[];

function requireWhole(results: readonly Result[]): void {
  results.forEach((result, index) => {
    const lacking = HEADER.find((name) => !Number.isFinite(result[name]));
    if (lacking) throw new Error(`Result ${index + 1} has no number for ${lacking}. Run \`npm run cfd\` again.`);
  });
}

/** Replaces the file in one step, so that it never holds part of a run. */
export function writeResults(results: readonly Result[], path = RESULTS_PATH): void {
  requireWhole(results);
  const rows = results.map((result) =>
    HEADER.map((name) => (name === "drift" ? result.drift.toExponential(1) : Number(result[name].toPrecision(5)))),
  );
  writeFileSync(`${path}.new`, `${Papa.unparse([[...HEADER], ...rows], { newline: "\n" })}\n`);
  renameSync(`${path}.new`, path);
}

export function readResults(path = RESULTS_PATH): Result[] {
  const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
  const { data } = Papa.parse<Result>(readFileSync(path, "utf8"), options);
  requireWhole(data);
  return data;
}
