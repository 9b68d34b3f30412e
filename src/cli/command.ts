export interface Command {
  readonly summary: string;
  readonly help: string;
  /** Resolves with the exit status. An InputError means that the call or its file is unusable. */
  run(args: string[]): Promise<number>;
}

/** The built files. The bundled command lies among them. */
export const BUILD_FOLDER: string = __dirname;
