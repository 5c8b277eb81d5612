import type { Descent } from "../../math/descent.ts";
import { distance } from "../../math/population.ts";
import type { Engine } from "../engine.ts";
import type { PlaceWeights } from "../model/panel.ts";
import type { Problem } from "../model/problem.ts";
import { type DescendRequest, sizeOf } from "./polish.ts";

export interface Course {
  engine: Engine;
  problem: Problem;
  weights: PlaceWeights;
  /** Told of the whole field, best first, after each leg. */
  watch(field: Descent[]): void;
}

export interface RaceRules {
  fidelity: DescendRequest["fidelity"];
  /** How far behind the leader, as a share of its score, a finish is still worth having. */
  margin: number;
}

const LEG_ITERATIONS = { rough: 4, fine: 2 };
const MOST_ITERATIONS = 120;
/** Descents this close in every coordinate are bound for the same optimum. */
const SAME_TRACK = 0.003;
/** A descent is given up if it would still be behind after this many more gains like its last. */
const PATIENCE = 12;

export const byScore = (a: Descent, b: Descent): number => a.score - b.score;

/**
 * Runs the descents in short legs, dropping after each leg those that have joined a better one or
 * cannot catch up. Descents that have already converged take part as markers. Returns the rest, best first.
 */
export async function race(
  course: Course,
  entrants: Descent[],
  rules: RaceRules,
): Promise<Descent[]> {
  const { engine, problem, weights } = course;
  const { fidelity, margin } = rules;
  const isRunning = (descent: Descent): boolean =>
    !descent.converged && descent.iterations < MOST_ITERATIONS;
  let field = entrants;
  while (field.some(isRunning)) {
    const iterations = LEG_ITERATIONS[fidelity];
    const moved = await Promise.all(
      field.map(async (descent) =>
        isRunning(descent)
          ? engine.run(problem, "descend", { descent, iterations, fidelity, weights })
          : descent,
      ),
    );
    const ranked = moved.filter(({ score }) => Number.isFinite(score)).toSorted(byScore);
    field = ranked.filter((descent, rank) => {
      const cutoff = ranked[0].score + margin * sizeOf(ranked[0].score);
      if (!descent.converged && descent.score - PATIENCE * descent.gain > cutoff) return false;
      return !ranked
        .slice(0, rank)
        .some((better) => distance(better.point, descent.point) < SAME_TRACK);
    });
    course.watch(field);
  }
  return field;
}
