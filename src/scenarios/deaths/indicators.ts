import { createRandom } from "../../math/random.ts";
import { runningTotal } from "../../math/series.ts";
import { quantile } from "../../math/statistics.ts";
import type { Place } from "../inputs/prepare.ts";
import { type Ensemble, randomKnots, risingEnsemble } from "./ensemble.ts";

/** Cases and admissions lead deaths by this many days, so the smooth curve runs as far past the data. */
export const LEAD_DAYS = 8;
const TRIAL_SETS = 10;
export type Counts = Pick<Place, "deaths" | "indicators" | "population">;

/** An indicator's running total, and whether its knots are spread by its range or else by its quantiles. */
export interface Indicator {
  totals: Float64Array;
  byRange: boolean;
}

/** Cumulative deaths from day `start`, as a function of an indicator. */
export function impliedDeaths(
  knotSets: number[][],
  { totals, byRange }: Indicator,
  start: number,
  deaths: Float64Array,
): Ensemble | undefined {
  const leading = totals.slice(start - LEAD_DAYS, start + deaths.length);
  const end = knotSets[0].at(-1) as number;
  const span = leading[end] - leading[0];
  if (!(span > 0)) return undefined;
  const points = leading.map((total, t) => (total - leading[0]) / span + 1e-7 * t);
  const position = (knot: number): number =>
    byRange ? (points[end] * knot) / end : quantile(points, knot / (points.length - 1));
  return risingEnsemble(
    knotSets.map((knots) => knots.map(position)),
    points,
    deaths,
    deaths.map(() => 1),
  );
}

/** Whichever spread of knots fits the whole data better serves every day of the week. */
export function indicatorsOf(
  { deaths, indicators }: Counts,
  start: number,
  seed: number[],
): Indicator[] {
  const own = runningTotal(deaths).slice(start);
  const knotSets = randomKnots(createRandom(...seed), own.length).slice(0, TRIAL_SETS);
  return indicators.map(runningTotal).map((totals) => {
    const [ranged, ranked] = [true, false].map(
      (byRange) => impliedDeaths(knotSets, { totals, byRange }, start, own)?.error ?? 0,
    );
    return { totals, byRange: ranged < ranked };
  });
}
