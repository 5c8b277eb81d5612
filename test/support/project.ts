import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A frozen project file. Its data are invented. */
export const samplePath = (version: number) =>
  fileURLToPath(new URL(`../project/samples/version-${version}.zeitgeber.json`, import.meta.url));

export const sampleText = (version: number) => readFileSync(samplePath(version), "utf8");
