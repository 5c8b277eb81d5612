import { range } from "../../src/math/arrays.ts";
import { createRandom, shuffled } from "../../src/math/random.ts";
import type { Problem } from "../../src/seasonal/model/problem.ts";
import { resamplingFor } from "../../src/seasonal/uncertainty/resampling.ts";

/** The data of one bootstrap replicate, with each place written out as often as it was drawn. */
export function resampleOf(problem: Problem, seed: number, index: number): Problem {
  const { weights } = resamplingFor(problem).draw(createRandom(seed, index));
  const places = problem.panel.places.flatMap((place, i) =>
    range(Math.round(weights![i])).map(() => place),
  );
  return { ...problem, panel: { ...problem.panel, places: shuffled(createRandom(index), places) } };
}
