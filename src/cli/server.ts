import { once } from "node:events";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { InputError } from "../core/input-error";

/** Serves the files in `folder` and nothing else. */
export function siteHandler(folder: string): RequestListener {
  const files = sirv(folder, { dev: true });
  return (request, response) => {
    if (request.url === "/" || request.url === "/workbench") {
      response.writeHead(302, { Location: "/workbench/" }).end();
      return;
    }
    // Excel for the web fetches functions.json from another origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    files(request, response);
  };
}

/** Listens on loopback only, and gives the port. `mend` is the advice for a port that is taken. */
export async function listenLocally(server: Server, port: number, mend: string): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") throw new InputError(`Port ${port} is in use. ${mend}`);
    throw error;
  }
  return (server.address() as AddressInfo).port;
}
