import type { Backend } from "../../math/simd.ts";
import type { Problem } from "../problem.ts";
import { GrowthPosterior } from "./growth.ts";
import type { Posterior } from "./posterior.ts";
import { RenewalPosterior } from "./renewal.ts";

export function createPosterior(problem: Problem, backend?: Backend): Posterior {
  return problem.model === "growth"
    ? new GrowthPosterior(problem, backend)
    : new RenewalPosterior(problem, backend);
}
