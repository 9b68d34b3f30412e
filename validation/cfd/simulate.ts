import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { caseFiles, EARLIER_ITERATION, ITERATIONS } from "./case-files";
import type { PaperCase } from "./cases";
import { flowFrom } from "./fields";
import { type Measures, measuresOf } from "./measures";
import { runFoam } from "./openfoam";
import type { Result } from "./results";

/** Writes, meshes, solves and measures one case in `folder`. */
export function simulate(given: PaperCase, folder: string, env: NodeJS.ProcessEnv): Result {
  for (const [name, text] of Object.entries(caseFiles(given))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  runFoam("blockMesh", folder, env);
  runFoam("simpleFoam", folder, env);
  runFoam("postProcess", folder, env, ["-func", "writeCellCentres"]);

  const measuresAfter = (iteration: number): Measures => {
    const flow = flowFrom((field) => readFileSync(join(folder, String(iteration), field), "utf8"));
    return measuresOf(given, flow);
  };
  const final = measuresAfter(ITERATIONS);
  return { ...given, ...final, drift: 1 - measuresAfter(EARLIER_ITERATION).fluxK / final.fluxK };
}
