import { recordOf, sum } from "../math/arrays.ts";
import type { Fit, Mode } from "../seasonal/fit.ts";
import { OUTCOMES } from "../seasonal/model/outcomes.ts";
import { isFree, type Values } from "../seasonal/model/parameter.ts";
import { entryNames, type Problem } from "../seasonal/model/problem.ts";
import { warningsFor } from "../seasonal/warnings.ts";
import { type Reform, REFORMS } from "../world/clock-policy.ts";

export type NamedValues = Record<string, number | Record<string, number>>;

export interface PolicyReport {
  changePercent: number;
  byPlace: Record<string, number>;
}

export interface ModeReport {
  nll: number;
  parameters: NamedValues;
  policies: Record<Reform, PolicyReport>;
}

/** A fit as `--json` prints it. Fields may be added, but never removed or renamed. */
export interface FitReport
  extends
    ModeReport,
    Pick<Fit, "model" | "observations" | "freeParameters" | "bic" | "search" | "dispersion"> {
  likelihood: string;
  constants: Record<string, number>;
  fixed: string[];
  places: {
    name: string;
    code?: string;
    population: number;
    observations: number;
    nll: number;
    burden: number;
    cap?: number;
  }[];
  rivals: ModeReport[];
  warnings: string[];
}

export function nameValues(problem: Problem, values: Values): NamedValues {
  return Object.fromEntries(
    problem.parameters.map((parameter) => {
      const own = values[parameter.name];
      const byName = Object.fromEntries(
        entryNames(problem, parameter).map((name, entry) => [name, own[entry]]),
      );
      return [parameter.name, parameter.scope === "shared" ? own[0] : byName];
    }),
  );
}

function reportMode(problem: Problem, { nll, values, policies }: Mode): ModeReport {
  return {
    nll,
    parameters: nameValues(problem, values),
    policies: recordOf(REFORMS, (reform) => ({
      changePercent: policies[reform].changePercent,
      byPlace: Object.fromEntries(
        problem.panel.places.map(({ name }, i) => [name, policies[reform].changePercentByPlace[i]]),
      ),
    })),
  };
}

export function reportFit(problem: Problem, fit: Fit, caveats: readonly string[] = []): FitReport {
  const { model, observations, freeParameters, bic, search, dispersion } = fit;
  const { panel, likelihood, constants, parameters } = problem;
  return {
    model,
    likelihood,
    observations,
    freeParameters,
    bic,
    search,
    dispersion,
    ...reportMode(problem, fit),
    constants: recordOf(OUTCOMES[panel.outcome].constants, (name) => constants[name]),
    fixed: parameters.filter((parameter) => !isFree(parameter)).map(({ name }) => name),
    places: panel.places.map(({ name, code, population, limit, observations: { weights } }, i) => ({
      name,
      code,
      population,
      observations: sum(weights),
      nll: fit.nllByPlace[i],
      burden: fit.burdenByPlace[i],
      cap: /positivity/i.test(panel.outcome) ? limit : undefined,
    })),
    rivals: fit.rivals.map((rival) => reportMode(problem, rival)),
    warnings: [...caveats, ...warningsFor(problem, fit).map(({ text }) => text)],
  };
}
