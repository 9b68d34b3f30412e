/** Time and peak memory of the built command on a CSV file. */
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { cellsOf, HEADER, type Row } from "./rows";

export interface CommandRun {
  readonly seconds: number;
  readonly megabytes: number;
}

/** On Linux a child starts with its parent's peak in `resourceUsage`, so the peak is sampled instead. */
const REPORT_PEAK = `data:text/javascript,let peak = 0;
  setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10).unref();
  process.on("exit", () => console.log(peak));`;

/** The file has `count` rows with its header, repeating `rows` as need be. */
export function runCommand(rows: readonly Row[], count: number): CommandRun {
  const folder = mkdtempSync(path.join(tmpdir(), "contraction-bench-"));
  try {
    const [input, output] = [path.join(folder, "in.csv"), path.join(folder, "out.csv")];
    const lines = rows.map((row, index) => `${cellsOf(row, index).join(",")}\n`);
    writeFileSync(input, `${HEADER.join(",")}\n`);
    for (let left = count - 1; left > 0; left -= lines.length) appendFileSync(input, lines.slice(0, left).join(""));
    const start = performance.now();
    const args = ["--import", REPORT_PEAK, "dist/cli.js", "table", input, "--out", output];
    const peak = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(peak) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
