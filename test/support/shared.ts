import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SHARED = fileURLToPath(new URL("../../../shared", import.meta.url));
export const MIRROR = join(SHARED, "mirror");

/** Whether tests that need ../shared must be skipped. In CI its absence is a failure. */
export function lacksShared(): boolean {
  if (existsSync(join(SHARED, "reference"))) return false;
  if (process.env.CI) throw new Error("../shared is missing, and CI is set.");
  return true;
}

export const reference = (name: string) =>
  JSON.parse(readFileSync(join(SHARED, "reference", name), "utf8"));

export function exportPaths(folder: string): string[] {
  const path = join(SHARED, "data/exports", folder);
  return readdirSync(path).map((name) => join(path, name));
}

export const fileAt = (path: string) => ({
  name: path.replace(/^.*[/\\]/, ""),
  bytes: new Uint8Array(readFileSync(path)),
});
