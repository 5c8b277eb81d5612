import type { Prior } from "./priors.ts";

export const MOST_AMPLITUDE = 0.95;

/** A variable that all places share. A `scale` or `dispersion` is worked with as its log, and the `amplitude` as a logit. */
export interface Global {
  kind: "effect" | "amplitude" | "peak" | "dispersion" | "scale" | "timing";
  start: number;
  prior?: Prior;
}

export function naturalValue({ kind }: Global, x: number): number {
  if (kind === "amplitude") return MOST_AMPLITUDE * Math.tanh(x / 2);
  return kind === "scale" || kind === "dispersion" ? Math.exp(x) : x;
}
