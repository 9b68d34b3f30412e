/** Finds OpenFOAM and runs its programs. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { join } from "node:path";

const DEBIAN_PROJECT_DIR = "/usr/share/openfoam";
const INSTALL = "On Debian, run `apt-get install openfoam`. Elsewhere, source OpenFOAM's etc/bashrc first.";

/** OpenFOAM is missing or set up wrongly, so no case can run. */
export class SetupError extends Error {}

/** Debian's package sets no WM_PROJECT_DIR, and its programs stop without one. */
export function foamEnvironment(given: NodeJS.ProcessEnv, fallback = DEBIAN_PROJECT_DIR): NodeJS.ProcessEnv {
  const projectDir = given.WM_PROJECT_DIR || fallback;
  if (existsSync(join(projectDir, "etc", "controlDict"))) return { ...given, WM_PROJECT_DIR: projectDir };
  throw new SetupError(
    given.WM_PROJECT_DIR
      ? `WM_PROJECT_DIR is ${projectDir}, which has no etc/controlDict. Set it to OpenFOAM's folder, or unset it to use Debian's.`
      : `OpenFOAM is not in ${fallback}, and WM_PROJECT_DIR is not set. ${INSTALL}`,
  );
}

/** Runs one program in a case's folder, on one core, and leaves its output there in log.<program>. */
export function runFoam(program: string, folder: string, env: NodeJS.ProcessEnv, options: string[] = []): void {
  const logPath = join(folder, `log.${program}`);
  const log = openSync(logPath, "w");
  // OpenFOAM warns when PWD is not the working folder.
  const { error, status, signal } = spawnSync(program, options, {
    cwd: folder,
    env: { ...env, PWD: folder },
    stdio: ["ignore", log, log],
  });
  closeSync(log);
  if (error) throw new SetupError(`${program} could not be started (${error.message}). ${INSTALL}`);
  if (status !== 0)
    throw new Error(`${program} stopped with ${signal ?? `status ${status}`}. See the end of ${logPath}.`);
}
