import { range, sum } from "../../math/arrays.ts";
import { factorCholesky, solveCholesky } from "../../math/cholesky.ts";
import { createRandom } from "../../math/random.ts";
import { rises, runningTotal } from "../../math/series.ts";
import { addGram, addSpline, type Basis, basisAt, project } from "../../math/spline.ts";
import { quantile } from "../../math/statistics.ts";
import { normals } from "../../math/variates.ts";
import type { Place } from "../inputs/prepare.ts";
import { type Ensemble, randomKnots, risingEnsemble } from "./ensemble.ts";

/** Cases and admissions lead deaths by this many days, so the smooth curve runs as far past the data. */
export const LEAD_DAYS = 8;
const LEAST_DAILY = 0.005;
const INDICATOR_WEIGHT = 1 / 4;
const QUIET_WEEK = 21;
const TRIAL_SETS = 10;
/** The sds of the priors: on the third derivative in the first segment and the rest, and on a quiet tail's slope. */
const [FIRST_BEND, OTHER_BENDS, QUIET_SLOPE] = [0.01, 0.1, 1e-4];

type Counts = Pick<Place, "deaths" | "indicators" | "population">;

/** An indicator's running total, and whether its knots are spread by its range or else by its quantiles. */
interface Indicator {
  totals: Float64Array;
  byRange: boolean;
}

/** Cumulative deaths from day `start`, as a function of an indicator. */
function impliedDeaths(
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
function indicatorsOf({ deaths, indicators }: Counts, start: number, seed: number[]): Indicator[] {
  const own = runningTotal(deaths).slice(start);
  const knotSets = randomKnots(createRandom(...seed), own.length).slice(0, TRIAL_SETS);
  return indicators.map(runningTotal).map((totals) => {
    const [ranged, ranked] = [true, false].map(
      (byRange) => impliedDeaths(knotSets, { totals, byRange }, start, own)?.error ?? 0,
    );
    return { totals, byRange: ranged < ranked };
  });
}

function weightedMedian(values: readonly number[], weights: readonly number[]): number {
  let rest = sum(weights) / 2;
  return values[
    range(values.length)
      .toSorted((a, b) => values[a] - values[b])
      .find((i) => (rest -= weights[i]) <= 0) ?? 0
  ];
}

const THIRD_DIFFERENCE = [-1, 3, -3, 1];

/** The priors are on finite differences of the spline, at four points within each segment and two in the tail. */
function logSmoother(
  knots: number[],
  basis: Basis,
  weights: Float64Array,
  isQuiet: boolean,
): Float64Array {
  const segments = knots.length - 1;
  const steps = range(segments).map((k) => (knots[k + 1] - knots[k]) / 5);
  const probes = basisAt(knots, [
    ...range(4 * segments).map((p) => knots[p >> 2] + (1 + (p % 4)) * steps[p >> 2]),
    knots[segments] + 1,
    knots[segments] + 2,
  ]);
  const priors: Basis = {
    size: probes.size,
    firsts: new Int32Array(segments + 1),
    values: new Float64Array(4 * segments + 4),
  };
  for (let p = 0; p < probes.firsts.length; p++) {
    const k = p >> 2;
    const times = k < segments ? THIRD_DIFFERENCE[p % 4] / steps[k] ** 3 : 2 * (p % 4) - 1;
    priors.firsts[k] = probes.firsts[p];
    for (let i = 0; i < 4; i++) priors.values[4 * k + i] += times * probes.values[4 * p + i];
  }
  const precisions = Float64Array.from([
    ...steps.map((_, k) => (k === 0 ? FIRST_BEND : OTHER_BENDS) ** -2),
    isQuiet ? QUIET_SLOPE ** -2 : 0,
  ]);

  const factor = addGram(
    addGram(new Float64Array(basis.size ** 2), basis, weights),
    priors,
    precisions,
  );
  factorCholesky(factor, basis.size);
  return factor;
}

/** From the data up to `dropped` days before their end: a function from noise to a smooth draw of log daily deaths, from day `start`. */
function drawerFor(
  { deaths, population }: Counts,
  indicators: Indicator[],
  start: number,
  dropped: number,
  seed: number[],
): (noise: Float64Array) => Float64Array {
  const known = deaths.length - dropped - start;
  const totals = runningTotal(deaths).slice(start, start + known);
  const knotSets = randomKnots(createRandom(...seed), known);
  const implied = indicators
    .flatMap((indicator) => impliedDeaths(knotSets, indicator, start, totals) ?? [])
    .map((ensemble) => ensemble.curve);
  const days = Float64Array.from(range(deaths.length + LEAD_DAYS - start));
  const used = days.slice(0, known + (implied.length > 0 ? LEAD_DAYS : 0));
  const weights = used.map((t) => Number(t < known) + INDICATOR_WEIGHT * implied.length);
  const pooled = used.map(
    (t) =>
      ((totals[t] ?? 0) + INDICATOR_WEIGHT * sum(implied.map((curve) => curve[t]))) / weights[t],
  );
  const { curve, shares, bases } = risingEnsemble(knotSets, days, pooled, weights);

  const daily = rises(curve)
    .slice(0, used.length)
    .map((count) => Math.max(LEAST_DAILY, count));
  daily[0] = daily[1];
  const logs = daily.map(Math.log);
  const precisions = daily.map((count) => (count / population) ** 0.4);
  const residuals = range(known).map((t) =>
    Math.abs(Math.log(Math.max(LEAST_DAILY, deaths[start + t])) - logs[t]),
  );
  const sd = 1.4826 * weightedMedian(residuals, [...precisions.subarray(0, known)]);
  const isQuiet = sum(deaths.subarray(start + known - 7, start + known)) <= QUIET_WEEK;
  const smoothers = knotSets.map((knots, k) => ({
    basis: bases[k],
    factor: logSmoother(knots, bases[k], precisions, isQuiet),
  }));
  const [weighted, coefficients] = [logs.slice(), logs.slice()];
  return (noise) => {
    for (let t = 0; t < logs.length; t++) weighted[t] = precisions[t] * (logs[t] + sd * noise[t]);
    const draw = new Float64Array(days.length);
    smoothers.forEach(({ basis, factor }, k) => {
      project(basis, weighted, coefficients);
      solveCholesky(factor, basis.size, coefficients);
      addSpline(draw, basis, coefficients, shares[k]);
    });
    return draw;
  };
}

/**
 * Draws of daily deaths to `LEAD_DAYS` past the data, one after another (section 3.5 of the paper's
 * supplement). Each day of the week ends the data for a seventh of them.
 */
export function drawDeaths({
  place,
  draws,
  seed,
}: {
  place: Counts;
  draws: number;
  seed: number[];
}): Float32Array {
  const length = place.deaths.length + LEAD_DAYS;
  const start = place.deaths.findIndex((count) => count > 0) - 1;
  const indicators = indicatorsOf(place, start, seed);
  const drawers = range(7).map((dropped) =>
    drawerFor(place, indicators, start, dropped, [...seed, dropped]),
  );
  const logs = range(draws).map((draw) =>
    drawers[draw % 7](normals(createRandom(...seed, -1, draw), length)),
  );
  const all = new Float32Array(draws * length);
  for (let t = 0; t < length - start; t++) {
    let [total, squares] = [0, 0];
    for (const own of logs) {
      total += own[t];
      squares += own[t] * own[t];
    }
    const variance = squares / draws - (total / draws) ** 2;
    for (let draw = 0; draw < draws; draw++)
      all[draw * length + start + t] = Math.exp(logs[draw][t] - variance / 2);
  }
  return all;
}
