import { readFileSync } from "node:fs";
import { join } from "node:path";
import { auditRates } from "../audit/rates";
import { readResults } from "../cfd/results";
import { auditBlock } from "./audit-block";
import { figures } from "./figures";
import { handbookBlocks } from "./handbook-blocks";
import { fillBlocks } from "./markdown";
import { svgOf } from "./plot";
import { sunBlocks } from "./sun-blocks";

export const DOCS = join(__dirname, "..", "..", "docs");
const PAGE = "evidence.md";
const AUDIT_CASES = 1000;

/** What the page and its figures should hold, by path inside docs/. */
export function evidenceFiles(): Record<string, string> {
  const results = readResults();
  const blocks = { ...handbookBlocks(), ...sunBlocks(results), audit: auditBlock(auditRates(AUDIT_CASES)) };
  const files: Record<string, string> = { [PAGE]: fillBlocks(readFileSync(join(DOCS, PAGE), "utf8"), blocks) };
  for (const [name, plot] of Object.entries(figures(results))) files[`figures/${name}`] = svgOf(plot);
  return files;
}
