import type { Descent } from "../../math/descent.ts";
import type { Engine } from "../engine.ts";
import type { Problem } from "../model/problem.ts";
import type { DescendRequest } from "./polish.ts";
import { advanceField, isRunning } from "./standings.ts";

export interface Course {
  engine: Engine;
  problem: Problem;

  /** Told of the whole field, best first, after each leg. */
  watch(field: Descent[]): void;
}

export interface RaceRules {
  fidelity: DescendRequest["fidelity"];
  /** How far behind the leader, as a share of its score, a finish is still worth having. */
  margin: number;
}

const LEG_ITERATIONS = { rough: 4, fine: 2 };

/**
 * Runs the descents in short legs, thinning the field after each.
 * Descents that have already converged take part as markers. Returns the rest, best first.
 */
export async function race(
  course: Course,
  entrants: Descent[],
  rules: RaceRules,
): Promise<Descent[]> {
  const { engine, problem } = course;
  const { fidelity, margin } = rules;
  let field = entrants;
  while (field.some(isRunning)) {
    const iterations = LEG_ITERATIONS[fidelity];
    const moved = await Promise.all(
      field.map(async (descent) =>
        isRunning(descent)
          ? engine.run(problem, "descend", { descent, iterations, fidelity })
          : descent,
      ),
    );
    field = advanceField(moved, margin);
    course.watch(field);
  }
  return field;
}
