import { expose } from "comlink";
import { dataEndpoint } from "./data-endpoint.ts";
import { holdLifeline } from "./lifeline.ts";

holdLifeline();
expose(dataEndpoint);
