const fs = require("node:fs");
const path = require("node:path");
const { sources } = require("webpack");

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Writes the licences of the packages in a bundle beside it, as those licences ask of anyone who passes it on. */
module.exports = function noticesPlugin(file) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("notices", (compilation) =>
      compilation.hooks.finishModules.tap("notices", (modules) => {
        const packageOf = ({ resource = "" }) =>
          /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(resource)?.[0] ?? [];
        // The project itself may lie inside a node_modules folder.
        const folders = new Set(
          [...modules].flatMap(packageOf).filter((folder) => !compiler.context.startsWith(folder)),
        );
        compilation.emitAsset(file, new sources.RawSource([...folders].sort().map(noticeOf).join("\n\n----\n\n")));
      }),
    );
};
