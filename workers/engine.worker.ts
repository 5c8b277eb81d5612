import { expose } from "comlink";
import { engineEndpoint } from "./engine-endpoint.ts";
import { holdLifeline } from "./lifeline.ts";

holdLifeline();
expose(engineEndpoint);
