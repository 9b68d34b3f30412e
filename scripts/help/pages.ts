/** The function reference, as the page that Excel links to and as Markdown. */
import { CONVENTIONS, type Documented } from "./catalogue";

const html = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const STYLE = `
  :root { color-scheme: light dark; }
  body { max-width: 52rem; margin: 0 auto; padding: 1rem; font: 15px/1.45 "Segoe UI", system-ui, sans-serif; }
  nav { display: flex; flex-wrap: wrap; gap: 0.2rem 1rem; }
  h2 { margin-top: 2.2rem; }
  th, td { padding: 0.2rem 0.8rem 0.2rem 0; text-align: left; vertical-align: top; }
  pre { padding: 0.5rem; background: #8882; white-space: pre-wrap; }`;

export function helpPage(functions: readonly Documented[]): string {
  const sections = functions.map(
    ({ id, name, signature, description, parameters, examples }) => `<h2 id="${id}">${name}</h2>
<pre>${html(signature)}</pre>
<p>${html(description)}</p>
<table>${parameters.map((each) => `<tr><th>${each.name}</th><td>${html(each.description)}</td></tr>`).join("")}</table>
<pre>${examples.map(({ formula, expected }) => html(`${formula}\n  → ${expected}`)).join("\n")}</pre>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Contraction loss: functions</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
<h1>Contraction loss: functions</h1>
<p>${html(CONVENTIONS)}</p>
<nav>${functions.map(({ id, name }) => `<a href="#${id}">${name}</a>`).join("")}</nav>
${sections.join("\n")}
</html>
`;
}

export function referencePage(functions: readonly Documented[]): string {
  const sections = functions.map(
    ({ name, signature, description, parameters, examples }) => `## ${name}

\`${signature}\`

${description}

| Argument | Meaning |
| --- | --- |
${parameters.map((each) => `| \`${each.name}\` | ${each.description} |`).join("\n")}

\`\`\`text
${examples.map(({ formula, expected }) => `${formula}\n  → ${expected}`).join("\n")}
\`\`\`
`,
  );
  return `# Function reference

<!-- Written by "npm run docs" from the JSDoc in src/functions, which is also Excel's help. -->

${CONVENTIONS} [Conventions](conventions.md) has the rest. Every example runs as a test.

${functions.map(({ name }) => `[${name}](#${name.toLowerCase().replace(".", "")})`).join(" · ")}

${sections.join("\n")}`;
}
