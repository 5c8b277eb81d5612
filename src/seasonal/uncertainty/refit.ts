import { range } from "../../math/arrays.ts";
import { type Descent, startDescent } from "../../math/descent.ts";
import { createRandom } from "../../math/random.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import { isEpidemic } from "../model/outcomes.ts";
import type { PlaceWeights } from "../model/panel.ts";
import type { Values } from "../model/parameter.ts";
import { kick, KICK_SIZES } from "../search/hops.ts";
import { descend } from "../search/polish.ts";
import { advanceField, byScore, isRunning } from "../search/standings.ts";
import { Space } from "../search/space.ts";
import { sweep, sweptParameters, tryMoves } from "../search/sweep.ts";

export interface RefitRequest {
  starts: Values[];
  weights: PlaceWeights;
  seed: number;
}

export interface Refit {
  values: Values;
  converged: boolean;
  /** Each place's approximate negative log-likelihood, whatever its weight. */
  losses: Float64Array;
}

const KICKS = 2;
const LEG_ITERATIONS = 2;

/** A search in small, for data close to those of a fit: from given starts, with one round of escapes. */
export function refit(
  evaluator: Evaluator,
  { starts, weights, seed }: RefitRequest,
): Refit | undefined {
  const space = new Space(evaluator.problem);
  function race(entrants: Descent[]): Descent[] {
    let field = entrants;
    while (field.some(isRunning)) {
      const leg = (descent: Descent): Descent =>
        descend(evaluator, { descent, iterations: LEG_ITERATIONS, fidelity: "rough", weights });
      field = advanceField(
        field.map((descent) => (isRunning(descent) ? leg(descent) : descent)),
        0,
      );
    }
    return field.toSorted(byScore);
  }

  let [best]: (Descent | undefined)[] = race(
    starts.map((values) => startDescent(space.encode(values), 1e-3)),
  );
  if (!best) return undefined;
  for (const { name } of sweptParameters(space)) {
    [best] = race([
      best,
      ...tryMoves(best.point, sweep(evaluator, { point: best.point, name, weights }), 0),
    ]);
  }
  if (!isEpidemic(evaluator.problem.panel)) {
    const { point } = best;
    const random = createRandom(seed);
    [best] = race([
      best,
      ...range(KICKS).map(() => startDescent(kick(space, point, KICK_SIZES[0], random), 1e-3)),
    ]);
  }
  const values = space.decode(best.point);
  return { values, converged: best.converged, losses: evaluator.losses(values, "rough") };
}
