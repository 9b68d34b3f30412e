/** The development manifest, turned into one for a host. */
import { InputError } from "../core/input-error";

/** Where manifest.xml and the help links of a plain build point. */
export const LOCAL_SITE = "https://localhost:3000/";

/** The address as a folder, ending in a slash. */
export function siteUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw new InputError(
      `--url is "${text}". Give a plain HTTPS address, such as https://tools.example.com/contraction.`,
    );
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

export function checkNamespace(name: string): string {
  if (/^[a-z][a-z0-9]{0,31}$/i.test(name) && !/^([a-z]{1,3}\d+|r\d*c\d*)$/i.test(name)) return name.toUpperCase();
  throw new InputError(
    `--namespace is "${name}". Give a word of up to 32 letters and digits that is not a cell address.`,
  );
}

export function manifestFor(manifest: string, site: string, namespace: string): string {
  const hosted = manifest.split(LOCAL_SITE).join(site.replaceAll("&", "&amp;"));
  if (namespace === "") return hosted;
  // The pane learns the namespace from its own address.
  return hosted
    .replace("</Metadata>", '$&\n            <Namespace resid="Functions.Namespace" />')
    .replace("<bt:ShortStrings>", `$&\n        <bt:String id="Functions.Namespace" DefaultValue="${namespace}" />`)
    .replaceAll('/taskpane.html"', `/taskpane.html?namespace=${namespace}"`);
}
