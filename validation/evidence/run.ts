/** `npm run evidence`: rewrites the generated blocks of docs/evidence.md, and its figures. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DOCS, evidenceFiles } from "./outputs";

for (const [name, text] of Object.entries(evidenceFiles())) {
  const path = join(DOCS, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Wrote docs/${name}`);
}
