// Serves one folder to this machine alone. `npm start` and `dt-excel serve` both use it.
import { createReadStream, promises as fs } from "fs";
import http from "http";
import https from "https";
import type { AddressInfo } from "net";
import path from "path";
import { pipeline } from "stream";

export interface ServerOptions {
  readonly folder: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Answers from memory, by address, such as `/book.xlsx`. They come before the folder's files. */
  readonly routes?: Readonly<Record<string, string | Uint8Array>>;
  /** A certificate and its key, for HTTPS. */
  readonly tls?: https.ServerOptions;
}

export interface StaticServer {
  /** Such as `http://localhost:3000`. */
  readonly url: string;
  readonly port: number;
  close(): Promise<void>;
}

/** The server could not start. The message is fit to show. */
export class ServerError extends Error {}

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".xml": "application/xml",
};

// Any other name means that a website has pointed its own at this machine, to read what is served here.
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function refuse(response: http.ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "Content-Type": CONTENT_TYPES[".txt"] }).end(`${reason}\n`);
}

function addressOf(request: http.IncomingMessage): string | undefined {
  try {
    const address = decodeURIComponent((request.url ?? "").split("?")[0]);
    return address.endsWith("/") ? `${address}index.html` : address;
  } catch {
    return undefined;
  }
}

/** Links are followed first, so that none leads out of the folder. */
async function fileInside(folder: string, address: string): Promise<string | undefined> {
  try {
    const [root, file] = await Promise.all([fs.realpath(folder), fs.realpath(path.join(folder, address))]);
    return file.startsWith(root + path.sep) && (await fs.stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function answer(
  { folder, routes = {}, tls }: ServerOptions,
  request: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  if (!LOOPBACK_HOST.test(request.headers.host ?? "")) return refuse(response, 403, "Use localhost.");
  if (request.method !== "GET" && request.method !== "HEAD")
    return refuse(response.setHeader("Allow", "GET, HEAD"), 405, "Files here can only be read.");
  const address = addressOf(request);
  if (!address?.startsWith("/")) return refuse(response, 400, "The address is malformed.");
  const headers = {
    "Content-Type": CONTENT_TYPES[path.extname(address)] ?? "application/octet-stream",
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  };
  if (Object.hasOwn(routes, address)) return void response.writeHead(200, headers).end(routes[address]);
  const file = await fileInside(folder, address);
  if (!file) return refuse(response, 404, "There is no such file.");
  // Excel on the web fetches functions.json from its own origin. What is in memory is the user's, and never shared.
  if (tls) response.setHeader("Access-Control-Allow-Origin", "*");
  pipeline(createReadStream(file), response.writeHead(200, headers), () => undefined);
}

function listen(options: ServerOptions, host: string, port: number): Promise<http.Server> {
  const server = options.tls ? https.createServer(options.tls) : http.createServer();
  server.on("request", (request, response) =>
    answer(options, request, response).catch(() => response.destroy()),
  );
  return new Promise((resolve, reject) =>
    server.on("error", reject).listen(port, host, () => resolve(server)),
  );
}

function startFailure({ code, message }: NodeJS.ErrnoException, port: number): ServerError {
  if (code === "EADDRINUSE")
    return new ServerError(`Port ${port} is in use. Stop the program that has it, or choose another port.`);
  if (code === "EACCES") return new ServerError(`You may not use port ${port}. Choose one above 1023.`);
  return new ServerError(`The server could not start on port ${port}: ${message}`);
}

function close(server: http.Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
}

/** Rejects with a ServerError. */
export async function startStaticServer(options: ServerOptions): Promise<StaticServer> {
  const ipv4 = await listen(options, "127.0.0.1", options.port).catch((failure) => {
    throw startFailure(failure, options.port);
  });
  const { port } = ipv4.address() as AddressInfo;
  // A browser may try either address for localhost, and must not meet another program at this one.
  const ipv6 = await listen(options, "::1", port).catch(async (failure) => {
    if (failure.code !== "EADDRINUSE") return undefined;
    await close(ipv4);
    throw startFailure(failure, port);
  });
  return {
    url: `${options.tls ? "https" : "http"}://localhost:${port}`,
    port,
    close: async () => void (await Promise.all([close(ipv4), ipv6 && close(ipv6)])),
  };
}
