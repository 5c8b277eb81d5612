import { range } from "../../math/arrays.ts";
import { onAxis } from "../curves.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import type { Values } from "../model/parameter.ts";
import { spreadOf } from "../../math/statistics.ts";

export interface Limits {
  lower: Float32Array;
  upper: Float32Array;
}

/** Pointwise 95% limits of one place's curves. */
export interface Band {
  expected: Limits;
  r0: Limits;
}

function limitsOf(curves: ArrayLike<number>[]): Limits {
  const spreads = range(curves[0].length).map((i) => spreadOf(curves.map((curve) => curve[i])));
  return {
    lower: Float32Array.from(spreads, ({ lower }) => lower),
    upper: Float32Array.from(spreads, ({ upper }) => upper),
  };
}

export function band(
  evaluator: Evaluator,
  { draws, place }: { draws: Values[]; place: number },
): Band {
  const { panel } = evaluator.problem;
  const predictions = draws.flatMap((values) => evaluator.predict(values, "fine", [place]));
  return {
    expected: limitsOf(
      predictions.map(({ means }) => onAxis(panel, panel.places[place], (slot) => means[slot])),
    ),
    r0: limitsOf(predictions.map(({ r0 }) => r0)),
  };
}
