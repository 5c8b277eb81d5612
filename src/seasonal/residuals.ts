import type { Prediction } from "./evaluate/evaluator.ts";
import { type Expectation, LIKELIHOODS } from "./model/likelihoods.ts";
import type { Values } from "./model/parameter.ts";
import type { Problem } from "./model/problem.ts";

/** For a place and a slot, what the observation's distribution depends on. */
export function expectations(
  problem: Problem,
  values: Values,
  predictions: readonly Prediction[],
): (place: number, slot: number) => Expectation {
  const likelihood = LIKELIHOODS[problem.likelihood];
  const dispersion = likelihood.dispersion ? Math.exp(values[likelihood.dispersion.name][0]) : 1;
  const constant = likelihood.constant(problem.constants);
  return (place, slot) => {
    const { limit, observations } = problem.panel.places[place];
    return {
      mean: predictions[place].means[slot],
      trials: observations.trials[slot],
      limit,
      dispersion,
      constant,
    };
  };
}

/** Pearson residuals by place and slot; NaN where nothing was observed. */
export function pearsonResiduals(
  problem: Problem,
  values: Values,
  predictions: readonly Prediction[],
): Float64Array[] {
  const expectationAt = expectations(problem, values, predictions);
  const likelihood = LIKELIHOODS[problem.likelihood];
  return problem.panel.places.map(({ observations }, place) =>
    observations.values.map((value, slot) =>
      observations.weights[slot] > 0 ? likelihood.residual(value, expectationAt(place, slot)) : NaN,
    ),
  );
}

/** The mean product of residuals `lag` slots apart in one place. At lag 0, their mean square. */
export function meanProduct(residuals: readonly Float64Array[], lag: number): number {
  let total = 0;
  let pairs = 0;
  for (const series of residuals) {
    for (let slot = lag; slot < series.length; slot++) {
      const product = series[slot] * series[slot - lag];
      if (Number.isNaN(product)) continue;
      total += product;
      pairs++;
    }
  }
  return pairs === 0 ? 0 : total / pairs;
}
