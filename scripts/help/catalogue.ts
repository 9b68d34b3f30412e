/** Every function's help: what Microsoft's plugin wrote to functions.json, and the examples beside it in the JSDoc. */
import { readdirSync, readFileSync } from "node:fs";
import type { Example } from "../../src/cells/sheets/self-check";
import type { FunctionMetadata } from "../../src/workbench/custom-functions";

export interface Documented extends FunctionMetadata {
  readonly signature: string;
  readonly examples: readonly Example[];
}

export function catalogue(functions: readonly FunctionMetadata[]): Documented[] {
  const comments = readdirSync("src/functions").flatMap((file) =>
    readFileSync(`src/functions/${file}`, "utf8").split("/**"),
  );
  return functions.map((each) => {
    const comment = comments.find((text) => text.includes(`@customfunction ${each.id} `)) ?? "";
    const examples = [...comment.matchAll(/@example (.+) → (.+?)\r?$/gm)].map(([, formula = "", expected = ""]) => ({
      formula,
      expected,
    }));
    if (examples.length === 0) throw new Error(`${each.name} needs an example: "@example =FORMULA → result"`);
    const names = each.parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    return { ...each, signature: `${each.name}(${names.join(", ")})`, examples };
  });
}

export const CONVENTIONS =
  "alpha is the half angle in degrees. d1 is the inlet and d2 the outlet, both inside diameters. " +
  "Re is at the inlet unless it is named Re2. An argument in brackets is optional. " +
  "Any argument of a function that gives one value may be a range.";
