import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import { engineEndpoint } from "./engine-endpoint.ts";
import { portEndpoint } from "./node.ts";

if (parentPort) expose(engineEndpoint, portEndpoint(parentPort));
