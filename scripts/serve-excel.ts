/** Serves the add-in to Excel on this computer. */
import { createServer } from "node:https";
import path from "node:path";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { LOCAL_SITE } from "../src/cli/manifest";
import { listenLocally, siteHandler } from "../src/cli/server";

const manifest = path.resolve("manifest.xml");

const INSTRUCTIONS = `The add-in is served at ${LOCAL_SITE}. Leave this running, and give Excel the manifest:

  ${manifest}

Web      Home > Add-ins > More Settings > Upload My Add-in, and choose the manifest.

Windows  Put the manifest in a folder and share it (Properties > Sharing). In Excel, add
         the folder's network path under File > Options > Trust Center > Trust Center
         Settings > Trusted Add-in Catalogs, tick "Show in Menu", and restart Excel.
         Then Home > Add-ins > Advanced > Shared Folder > Contraction loss.

Mac      Copy the manifest into ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef
         (make the folder if need be), restart Excel, and choose it under Home > Add-ins.

Then open the pane from the Home tab, and press "Run self-check" on its Workbook tab.
Press Ctrl+C to stop.`;

async function main(): Promise<void> {
  console.log("Excel needs HTTPS. The first time, you may be asked to trust a certificate for localhost.");
  const server = createServer(await getHttpsServerOptions(), siteHandler(path.resolve("dist")));
  await listenLocally(server, Number(new URL(LOCAL_SITE).port), "The manifest names it, so stop whatever is using it.");
  console.log(`\n${INSTRUCTIONS}`);
}

main().catch((error: Error) => {
  console.error(`The add-in could not be served: ${error.message}`);
  process.exitCode = 1;
});
