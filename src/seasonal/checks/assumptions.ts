import { keysOf } from "../../math/records.ts";
import { fitProblem } from "../fit.ts";
import { CONSTANTS, type ConstantName } from "../model/constants.ts";
import { OUTCOMES } from "../model/outcomes.ts";
import type { OutcomeName } from "../model/panel.ts";
import { buildProblem } from "../model/settings.ts";
import { changesOf, type Check, judge, type Ranges, skipped } from "./check.ts";

/** The values of λ, η and δ are those that Mo et al. (2021) try. They give none for D and L, so those are ours. */
const PAPER_RANGES: Ranges = {
  lambda: [10, 1000],
  eta: [0.026, 0.05],
  delta: [0.005, 0.007, 0.01],
};
const ENDEMIC_RANGES: Ranges = { infectiousDays: [4, 6], immunityDays: [210, 365] };

/** The values tried for each constant that the outcome's model has. */
export function rangesFor(outcome: OutcomeName, given: Ranges): Ranges {
  const { constants, compartments } = OUTCOMES[outcome];
  const all = { ...PAPER_RANGES, ...(compartments === "sirs" && ENDEMIC_RANGES), ...given };
  return Object.fromEntries(constants.filter((name) => all[name]).map((name) => [name, all[name]]));
}

export const assumptions: Check = {
  title: "Assumptions",
  question: "Does the answer survive other values of what was assumed?",
  cost: 5,
  async run({ engine, problem, fit, settings, ranges, show }) {
    const tried = rangesFor(problem.panel.outcome, ranges) as Record<ConstantName, number[]>;
    const changes = keysOf(tried).flatMap((name) =>
      tried[name]
        .filter((value) => value !== problem.constants[name])
        .map((value) => ({ name, value })),
    );
    if (changes.length === 0) return skipped("No other values were given to try.");
    const variants = await Promise.all(
      changes.map(async ({ name, value }) => {
        const own = await fitProblem(
          engine,
          buildProblem(problem.panel, {
            ...settings,
            constants: { ...settings.constants, [name]: value },
          }),
          settings,
        );
        return show({
          label: `${CONSTANTS[name].label} = ${value}`,
          nll: own.nll,
          changes: changesOf(own),
          plausible: true,
          values: own.values,
          constants: { [name]: value },
        });
      }),
    );
    return judge(fit, variants, "Over the values tried");
  },
};
