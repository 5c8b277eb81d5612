import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, UserError } from "../math/user-error.ts";
import type { Command } from "./flags.ts";
import { print } from "./output.ts";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 4173;

const CONTENT_TYPES: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** The file that a request asks for, if it lies inside `root` once links are followed. */
async function fileFor(
  root: string,
  { url = "/" }: IncomingMessage,
): Promise<{ path: string; bytes: Buffer } | undefined> {
  try {
    const wanted = decodeURIComponent(url.replace(/[?#].*/, ""));
    const path = await realpath(join(root, wanted.endsWith("/") ? `${wanted}index.html` : wanted));
    return path.startsWith(root + sep) ? { path, bytes: await readFile(path) } : undefined;
  } catch {
    return undefined;
  }
}

function siteServer(root: string): Server {
  return createServer((request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD")
      return void response.writeHead(405, { allow: "GET, HEAD" }).end();
    void fileFor(root, request).then((file) => {
      if (!file)
        return response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
      const type = CONTENT_TYPES[extname(file.path)] ?? "application/octet-stream";
      return response
        .writeHead(200, {
          "content-type": type,
          "x-content-type-options": "nosniff",
          "cache-control": "no-cache",
        })
        .end(file.bytes);
    });
  });
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, LOOPBACK), "listening");
  return (server.address() as AddressInfo).port;
}

export const serveCommand: Command = {
  usage: "",
  summary: "serve the studio on this machine",
  flags: {
    port: { value: "N", help: `to listen on (${USUAL_PORT}, or any free one if that is taken)` },
  },
  async run(args) {
    const site = fileURLToPath(new URL(/* @vite-ignore */ "../site", import.meta.url));
    if (!existsSync(site)) throw new UserError("The studio is not built. Run npm run build.");
    const server = siteServer(await realpath(site));
    const wanted = args.number("port", 0, 65_535);
    const port = await listen(server, wanted ?? USUAL_PORT).catch((error: unknown) => {
      if (wanted === undefined) return listen(server, 0);
      throw new UserError(
        `Port ${wanted} cannot be used (${messageOf(error)}). Choose another with --port.`,
      );
    });
    await print(`Zeitgeber is at http://${LOOPBACK}:${port}/\nPress Ctrl+C to stop.\n`);
  },
};
