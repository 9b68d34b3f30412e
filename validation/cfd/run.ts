/** `npm run cfd`: repeats the simulations of Sun et al. (2025) in OpenFOAM and rewrites results.csv. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { caseName, PAPER_CASES } from "./cases";
import { foamEnvironment, SetupError } from "./openfoam";
import { type Result, RESULTS_PATH, writeResults } from "./results";
import { simulate } from "./simulate";

function simulateAll(folder: string): Result[] {
  const env = foamEnvironment(process.env);
  const solved = new Map<string, Result>();
  return PAPER_CASES.map((given, index) => {
    const name = caseName(given);
    const result = solved.get(name) ?? simulate(given, join(folder, name), env);
    solved.set(name, result);
    const losses = [result.fluxK, result.areaK, result.shearK].map((outletK) => outletK.toFixed(5)).join(" / ");
    console.log(`${index + 1}/${PAPER_CASES.length} ${name}: K by flux / area / wall shear ${losses}`);
    return { ...result, ...given };
  });
}

const started = Date.now();
const folder = mkdtempSync(join(tmpdir(), "contraction-cfd-"));
try {
  writeResults(simulateAll(folder));
  rmSync(folder, { recursive: true });
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`Wrote ${RESULTS_PATH} in ${seconds} s. Run \`npm run evidence\` to bring the docs into line.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  if (error instanceof SetupError) rmSync(folder, { recursive: true });
  else
    console.error(`The cases are kept in ${folder}. They are written for OpenFOAM v1912, so check the version first.`);
  console.error("results.csv is unchanged.");
  process.exitCode = 1;
}
