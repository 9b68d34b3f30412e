import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, get } from "node:http";
import { listenLocally } from "../../src/cli/server";
import { CLI, contraction } from "../support/command";

let server;
let port;

beforeAll(async () => {
  server = spawn(process.execPath, [CLI, "serve", "--port", "0"]);
  const [announcement] = await once(server.stdout, "data");
  port = /localhost:(\d+)/.exec(announcement)[1];
});
afterAll(() => server.kill());

/** Sends the path exactly as written, which fetch would not. */
async function request(path) {
  const [response] = await once(get({ host: "127.0.0.1", port, path, agent: false }), "response");
  return response.resume();
}

test("the root leads to the workbench", async () => {
  const { headers } = await request("/");
  expect((await request(headers.location)).headers["content-type"]).toMatch(/html/);
});

test("functions.json has the headers that Excel for the web needs", async () => {
  const { headers } = await request("/functions.json");
  expect([headers["access-control-allow-origin"], headers["content-type"]]).toEqual(["*", "application/json"]);
});

test.each([
  "/../package.json",
  "/..%2fpackage.json",
  "/%2e%2e/package.json",
  "/assets/../../package.json",
  "/..\\package.json",
  "/%",
])("%s is not served", async (path) => expect((await request(path)).statusCode).toBe(404));

test("it listens on loopback alone", async () => {
  const own = createServer();
  await listenLocally(own, 0, "");
  expect(own.address().address).toBe("127.0.0.1");
  own.close();
});

test("a port that is taken is explained", () => {
  expect(contraction("serve", "--port", port)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is in use.*--port/),
  });
});
