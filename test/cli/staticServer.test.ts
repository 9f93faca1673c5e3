import fs from "fs";
import http from "http";
import os from "os";
import path from "path";
import { ServerError, startStaticServer, type StaticServer } from "../../src/cli/staticServer";

let scratch: string;
let folder: string;
let server: StaticServer;

beforeAll(async () => {
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), "dt-server-"));
  folder = path.join(scratch, "site");
  for (const name of ["site/index.html", "site/book.json", "site/sub/a b.js", "site-private/note.txt"]) {
    fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
    fs.writeFileSync(path.join(scratch, name), name);
  }
  fs.symlinkSync(path.join(scratch, "site-private"), path.join(folder, "link"), "junction");
  server = await startStaticServer({ folder, port: 0, routes: { "/book.json": "from memory" } });
});
afterAll(async () => {
  await server.close();
  fs.rmSync(scratch, { recursive: true });
});

/** Unlike `fetch`, this sends the address as it is written. */
function request(address, options = {}): Promise<any> {
  return new Promise((resolve, reject) => {
    const target = { host: "127.0.0.1", port: server.port, path: address, ...options };
    const sent = http.request(target, async (response) => {
      const body = (await response.toArray()).join("");
      resolve({ status: response.statusCode, body, ...response.headers });
    });
    sent.on("error", reject).end();
  });
}

test.each([
  ["/", "site/index.html", "text/html"],
  ["/sub/a%20b.js?v=1", "site/sub/a b.js", "text/javascript"],
  ["/book.json", "from memory", "application/json"],
])("%s is served with its type, and to no other site", async (address, body, type) => {
  const response = await request(address);
  expect(response).toMatchObject({ status: 200, body, "content-type": expect.stringContaining(type) });
  expect(response).not.toHaveProperty("access-control-allow-origin");
});

test.each([
  ["/missing.js", 404],
  ["/sub", 404],
  ["/../site-private/note.txt", 404],
  ["/%2e%2e%2fsite-private/note.txt", 404],
  ["/link/note.txt", 404],
  ["/index.html%00", 404],
  ["/%zz", 400],
])("%s is refused with %i", async (address, status) => {
  expect(await request(address)).toMatchObject({ status });
});

test("it can only be read, and only by the name of this machine", async () => {
  expect(await request("/", { method: "PUT" })).toMatchObject({ status: 405 });
  expect(await request("/", { headers: { host: "localhost.example" } })).toMatchObject({ status: 403 });
});

test("it listens on loopback alone", async () => {
  const listen = jest.spyOn(http.Server.prototype, "listen");
  await (await startStaticServer({ folder, port: 0 })).close();
  expect(listen.mock.calls.map(([, host]) => host)).toEqual(["127.0.0.1", "::1"]);
  listen.mockRestore();
});

test("a port in use is named", async () => {
  const second = startStaticServer({ folder, port: server.port });
  await expect(second).rejects.toThrow(ServerError);
  await expect(second).rejects.toThrow(`Port ${server.port} is in use.`);
});
