import { sum } from "../../math/arrays.ts";
import { recordOf } from "../../math/records.ts";
import type { Constants } from "./constants.ts";
import type { LikelihoodName } from "./likelihoods.ts";
import type { Panel } from "./panel.ts";
import { isFree, type Parameter, type Values } from "./parameter.ts";
import { forcingParameters, type R0Model } from "./r0-models.ts";

/**
 * How an epidemic starts. In the paper nobody is yet exposed or resolving. `balanced` fills those
 * compartments to match the infectious, so that a window can open in the middle of a wave.
 */
export type InitialState = "infectious" | "balanced";

/** A model joined to its data: all that a worker needs to score parameter values. Plain data. */
export interface Problem {
  panel: Panel;
  r0Model: R0Model;
  likelihood: LikelihoodName;
  constants: Constants;
  initialState: InitialState;
  parameters: Parameter[];
  /** Keeps even rough evaluations to one day at a step. */
  dailySteps?: boolean;
}

/** The group or place to which each of a parameter's values belongs; one empty name if it is shared. */
export function entryNames({ panel }: Problem, parameter: Parameter): string[] {
  if (parameter.scope === "place") return panel.places.map((place) => place.name);
  return parameter.scope === "group" ? panel.groups : [""];
}

/** Which of a parameter's values applies in a place. */
export function entryOf({ panel }: Problem, parameter: Parameter, place: number): number {
  if (parameter.scope === "place") return place;
  return parameter.scope === "group" ? panel.places[place].group : 0;
}

export function countFreeParameters(problem: Problem): number {
  return sum(problem.parameters.filter(isFree).map((p) => entryNames(problem, p).length));
}

/** A value for everything: the fixed one, or else the one in `known`, or else the parameter's start. */
export function completeValues(problem: Problem, known: Values = {}): Values {
  const byName = new Map(problem.parameters.map((p) => [p.name, p]));
  return recordOf([...byName.keys()], (name) => {
    const parameter = byName.get(name) as Parameter;
    const entries = entryNames(problem, parameter);
    const given = Object.hasOwn(known, name) ? known[name] : [];
    return entries.map(
      (_, i) =>
        parameter.fixed ??
        (given.length === entries.length ? given[i] : given[0]) ??
        parameter.start,
    );
  });
}

/** The same problem under an R0 model whose terms are among its own. */
export function restrictProblem(problem: Problem, r0Model: R0Model): Problem {
  const dropped = new Set(forcingParameters(problem.r0Model).map((p) => p.name));
  for (const { name } of forcingParameters(r0Model)) dropped.delete(name);
  return {
    ...problem,
    r0Model,
    parameters: problem.parameters.filter((p) => !dropped.has(p.name)),
  };
}
