import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { contraction, scratchFolder } from "../support/command";
import { expectSoundManifest } from "../support/manifest-rules";

const scratch = scratchFolder();
const SITE = "https://tools.example.com/pipes/";

test("writes a site whose manifest and help links resolve in it", () => {
  expect(contraction("deploy", "--url", SITE.slice(0, -1), "--out", scratch("new/site")).status).toBe(0);
  expectSoundManifest(scratch("new/site"), SITE);
  expect(readdirSync(scratch("new/site")).filter((name) => /cli|lib|^\./.test(name))).toEqual([]);
  for (const file of ["manifest.xml", "functions.json"])
    expect(readFileSync(scratch(`new/site/${file}`), "utf8")).not.toContain("localhost");
});

test("--namespace writes the fallback manifest", () => {
  mkdirSync(scratch("empty"));
  expect(contraction("deploy", "--url", SITE, "--out", scratch("empty"), "--namespace", "pipe").status).toBe(0);
  expectSoundManifest(scratch("empty"), SITE, "PIPE");
});

test("a folder with anything in it is left alone", () => {
  mkdirSync(scratch("used"));
  scratch("used/index.html", "mine");
  expect(contraction("deploy", "--url", SITE, "--out", scratch("used"))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not empty/),
  });
  expect(readdirSync(scratch("used"))).toEqual(["index.html"]);
});

test.each([
  [["--url", "http://tools.example.com"], /HTTPS/],
  [["--url", "tools.example.com"], /HTTPS/],
  [["--url", `${SITE}?v=2`], /plain HTTPS/],
  [["--url", SITE, "--namespace", 'A"B'], /letters and digits/],
  [["--url", SITE, "--namespace", "K2"], /cell address/],
  [[], /both --url and --out/],
])("%j is refused, and nothing is written", (args, message) => {
  expect(contraction("deploy", "--out", scratch("never"), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(scratch("never"))).toBe(false);
});
