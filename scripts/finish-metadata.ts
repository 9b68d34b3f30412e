/** Adds to functions.json what Microsoft's plugin cannot write, and makes the help that goes with it. */
import { readFileSync, writeFileSync } from "node:fs";
import { LOCAL_SITE } from "../src/cli/manifest";
import type { FunctionMetadata } from "../src/workbench/custom-functions";
import { catalogue } from "./help/catalogue";
import { helpPage, referencePage } from "./help/pages";

const generated = JSON.parse(readFileSync("dist/functions.json", "utf8")) as { functions: FunctionMetadata[] };

/** The plugin keeps the line breaks of the source. */
const unwrapped = <T extends { description: string }>(item: T): T => ({
  ...item,
  description: item.description.replace(/\s+/g, " "),
});

const functions = generated.functions.map((each) => ({
  ...unwrapped(each),
  parameters: each.parameters.map(unwrapped),
  helpUrl: `${LOCAL_SITE}help.html#${each.id}`,
}));
const documented = catalogue(functions);

// Without this flag, one error cell in a range fails the whole call before our code sees it.
writeFileSync(
  "dist/functions.json",
  JSON.stringify({ ...generated, allowErrorForDataTypeAny: true, functions }, null, 2),
);
writeFileSync("dist/help.html", helpPage(documented));
writeFileSync("dist/examples.json", JSON.stringify(documented.flatMap(({ examples }) => examples)));
if (process.argv.includes("--docs")) writeFileSync("docs/functions.md", referencePage(documented));
