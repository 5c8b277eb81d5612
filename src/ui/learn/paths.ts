import { range } from "../../math/arrays.ts";
import { YEAR_DAYS } from "../../seasonal/model/panel.ts";
import type { Axis } from "../charts/figure.ts";
import type { Colour } from "../theme.ts";

const MOST_POINTS = 700;

/** Not the clock policies' colours, which mean only those. */
export const COMPARTMENT_COLOURS: Record<string, Colour> = {
  S: "sun",
  E: "more",
  I: "highlight",
  H: "text",
  G: "text",
  R: "fewer",
  Rem: "fewer",
};

export const SHARE_AXIS: Axis = { title: "Share of people", suffix: "%", fromZero: true };
export const INFECTIOUS_AXIS: Axis = { ...SHARE_AXIS, title: "Infectious" };

/** A path in percent against days or years, thinned to what a chart can show. */
export function pointsOf(
  path: ArrayLike<number>,
  unit: "days" | "years",
  stepDays = 1,
): { x: number[]; y: number[] } {
  const stride = Math.ceil(path.length / MOST_POINTS);
  const kept = range(Math.ceil(path.length / stride)).map((i) => i * stride);
  return {
    x: kept.map((i) => (i * stepDays) / (unit === "years" ? YEAR_DAYS : 1)),
    y: kept.map((i) => 100 * path[i]),
  };
}
