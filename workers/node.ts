import { type MessagePort, Worker } from "node:worker_threads";
import type { Endpoint } from "comlink";
import nodeAdapter from "comlink/dist/esm/node-adapter.mjs";
import type { Spawn } from "./supervisor.ts";

export function portEndpoint(port: Worker | MessagePort): Endpoint {
  return nodeAdapter(port);
}

/** `script` is the built `node-engine.worker.ts`. */
export function nodeSpawn(script: URL): Spawn {
  return (onDeath) => {
    const worker = new Worker(script);
    worker.on("error", (error) => onDeath(error.message));
    worker.on("exit", (code) => onDeath(`exit code ${code}`));
    return { endpoint: portEndpoint(worker), terminate: () => void worker.terminate() };
  };
}
