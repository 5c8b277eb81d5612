import { createRandom } from "../math/random.ts";
import type { Evaluator } from "./evaluate/evaluator.ts";
import { LIKELIHOODS } from "./model/likelihoods.ts";
import type { Panel } from "./model/panel.ts";
import type { Values } from "./model/parameter.ts";
import { expectations } from "./residuals.ts";

/** By place and slot, new observations drawn from the model wherever there were real ones. */
export function simulate(
  evaluator: Evaluator,
  { values, seed }: { values: Values; seed: number },
): Float64Array[] {
  const { problem } = evaluator;
  const expectationAt = expectations(problem, values, evaluator.predict(values));
  const likelihood = LIKELIHOODS[problem.likelihood];
  const random = createRandom(seed);
  return problem.panel.places.map(({ observations }, place) =>
    observations.weights.map((weight, slot) =>
      weight > 0 ? likelihood.draw(random, expectationAt(place, slot)) : 0,
    ),
  );
}

/** The panel with simulated values in place of its own. */
export function withObserved(panel: Panel, values: readonly Float64Array[]): Panel {
  return {
    ...panel,
    places: panel.places.map((place, i) => ({
      ...place,
      observations: { ...place.observations, values: values[i] },
    })),
  };
}
