import { range, sum } from "../../math/arrays.ts";
import type { Random } from "../../math/random.ts";
import { risingSpline } from "../../math/rising-spline.ts";
import { type Basis, basisAt } from "../../math/spline.ts";

const KNOT_SETS = 40;
const DAYS_PER_KNOT = 12;
const LEAST_GAP_DAYS = 4;
/** The straight tail holds this many days of data. */
const TAIL_DAYS = 4;

/** Sets of knots, as positions among `days` of data. */
export function randomKnots(random: Random, days: number): number[][] {
  const end = days - TAIL_DAYS;
  const inner = Math.max(Math.floor(days / DAYS_PER_KNOT) - 1, 3) - 1;
  const slack = end - LEAST_GAP_DAYS * (inner + 1);
  return range(KNOT_SETS).map(() => [
    0,
    ...range(inner)
      .map(() => random())
      .toSorted((a, b) => a - b)
      .map((share, k) => LEAST_GAP_DAYS * (k + 1) + share * slack),
    end,
  ]);
}

export interface Ensemble {
  curve: Float64Array;
  /** For each set of knots. They add to 1. */
  shares: number[];
  bases: Basis[];
  error: number;
}

/** Rising splines through `outcome`, each weighted by the inverse square of its squared error. The curve is at all of `points`. */
export function risingEnsemble(
  knotSets: readonly number[][],
  points: Float64Array,
  outcome: Float64Array,
  weights: Float64Array,
): Ensemble {
  function errorOf(curve: Float64Array): number {
    let total = 1e-9;
    for (let p = 0; p < outcome.length; p++) total += weights[p] * (outcome[p] - curve[p]) ** 2;
    return total;
  }
  const weighted = outcome.map((value, p) => value * weights[p]);
  const bases = knotSets.map((knots) => basisAt(knots, points));
  const curves = bases.map((basis) => risingSpline(basis, weighted, weights));
  const scores = curves.map((own) => (own ? errorOf(own) ** -2 : 0));
  const total = sum(scores);
  const shares = scores.map((score) => score / total);
  const curve = new Float64Array(points.length);
  curves.forEach((own, k) => {
    for (let p = 0; own && p < curve.length; p++) curve[p] += shares[k] * own[p];
  });
  return { curve, shares, bases, error: errorOf(curve) };
}
