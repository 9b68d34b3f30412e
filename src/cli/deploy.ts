import { cp, mkdir, readdir, readFile, rmdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../core/input-error";
import { BUILD_FOLDER, type Command } from "./command";
import { cannot, viaDraft } from "./io";
import { checkNamespace, LOCAL_SITE, manifestFor, siteUrl } from "./manifest";

const NOT_FOR_THE_SITE = /^(\.|cli\.|lib$)/;

export const deploy: Command = {
  summary: "Write the add-in as a static site, with its manifest",
  help: `Usage: contraction deploy --url https://HOST/PATH --out DIR [--namespace NAME]

Writes the add-in's files and manifest.xml to DIR, to be uploaded to --url.

  --url URL         Where DIR will be served. Excel needs HTTPS.
  --out DIR         A new or empty folder.
  --namespace NAME  Put NAME before every function: =PIPE.RENNELS.K2(...).
                    Only for an Excel that does not offer the plain names.`,

  async run(args) {
    const text = { type: "string" } as const;
    const { url, out, namespace } = parseArgs({ args, options: { url: text, out: text, namespace: text } }).values;
    if (!url || !out) throw new InputError("Give both --url and --out. See --help.");
    const site = siteUrl(url);
    const prefix = namespace === undefined ? "" : checkNamespace(namespace);
    const folder = path.resolve(out);
    const existing = await readdir(folder).catch((error: NodeJS.ErrnoException) =>
      error.code === "ENOENT" ? undefined : cannot("write to", out)(error),
    );
    if (existing?.length)
      throw new InputError(`${out} is not empty. Choose a new folder, so that nothing is overwritten.`);

    await mkdir(path.dirname(folder), { recursive: true }).catch(cannot("write to", out));
    await viaDraft(folder, async (draft) => {
      const filter = (file: string): boolean => !NOT_FOR_THE_SITE.test(path.relative(BUILD_FOLDER, file));
      await cp(BUILD_FOLDER, draft, { recursive: true, filter }).catch(cannot("write to", out));
      await rewrite(path.join(draft, "manifest.xml"), (manifest) => manifestFor(manifest, site, prefix));
      await rewrite(path.join(draft, "functions.json"), (metadata) => metadata.split(LOCAL_SITE).join(site));
      if (existing) await rmdir(folder);
    });
    console.log(
      `Wrote ${out}. Upload it to ${site}, serve functions.json with the header\n` +
        `"Access-Control-Allow-Origin: *", and give ${path.join(out, "manifest.xml")} to Excel.`,
    );
    return 0;
  },
};

async function rewrite(file: string, change: (text: string) => string): Promise<void> {
  await writeFile(file, change(await readFile(file, "utf8")));
}
