import { counted } from "../data/wording.ts";
import { dot, mean } from "../math/arrays.ts";
import { leastSquares } from "../math/least-squares.ts";
import { UserError } from "../math/user-error.ts";
import { Absorber } from "./absorber.ts";

export interface Solution {
  coefficients: Float64Array;
  /** The outcome less its fit. */
  errors: Float64Array;
  weights?: Float64Array;
}

const MOST_ITERATIONS = 60;

export function solve(
  columns: Float64Array[],
  outcome: Float64Array,
  weights?: Float64Array,
): Solution | undefined {
  const coefficients = leastSquares(columns, outcome, weights);
  if (!coefficients) return undefined;
  columns.forEach((column, j) => {
    for (let row = 0; row < outcome.length; row++) outcome[row] -= coefficients[j] * column[row];
  });
  return { coefficients, errors: outcome };
}

/** By iteratively reweighted least squares, with step halving. `columns` end up absorbed under the last weights. */
export function solvePoisson(
  absorber: Absorber,
  columns: Float64Array[],
  counts: Float64Array,
  warnings: string[],
): Solution {
  const level = mean(counts);
  const lossAt = (eta: Float64Array): number =>
    eta.reduce((total, value, row) => total + Math.exp(value) - counts[row] * value, 0);
  const spreads = columns.map((column) => Math.sqrt(dot(column, column) / column.length));
  let eta: Float64Array = counts.map((count) => Math.log((count + level) / 2));
  let [loss, previous]: [number, Float64Array | undefined] = [Infinity, undefined];
  for (let iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
    const weights = eta.map((value) => Math.max(Math.exp(value), 1e-13 * level));
    absorber.reweight(weights);
    const working = eta.map((value, row) => value + (counts[row] - Math.exp(value)) / weights[row]);
    const step = solve(
      columns.map((column) => absorber.absorb(column)),
      absorber.absorb(working.slice()),
      weights,
    );
    if (!step) break;
    const { coefficients, errors } = step;
    let next = working.map((value, row) => value - errors[row]);
    const moves = next.map((value, row) => Math.abs(value - eta[row]));
    const isSteady = coefficients.every(
      (value, j) => Math.abs(value - (previous?.[j] ?? NaN)) * spreads[j] < 1e-9,
    );
    const vanishing = moves.filter(
      (move, row) => move > 1e-7 && weights[row] < 1e-9 * level,
    ).length;
    if (isSteady && moves.filter((move) => move > 1e-7).length === vanishing) {
      if (vanishing > 0)
        warnings.push(
          `The effects separate ${counted(vanishing, "row")} with no cases, which then add nothing to the fit.`,
        );
      return { coefficients, weights, errors: counts.map((count, row) => count - weights[row]) };
    }
    for (
      let halvings = 0;
      halvings < 30 && !(lossAt(next) <= loss + 1e-10 * Math.abs(loss));
      halvings++
    )
      next = next.map((value, row) => (value + eta[row]) / 2);
    [eta, loss, previous] = [next, lossAt(next), coefficients];
  }
  throw new UserError(
    "The Poisson fit did not converge. A regressor may perfectly predict the days with no cases. Use fewer regressors or effects, or least squares.",
  );
}
