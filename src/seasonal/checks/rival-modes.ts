import { overstatement } from "../assess.ts";
import { describeMode } from "../fit.ts";
import { basinLeaders } from "../search/basins.ts";
import { Space } from "../search/space.ts";
import { byScore } from "../search/standings.ts";
import { describeDifference, RIVAL_GAP } from "../warnings.ts";
import { changesOf, type Check, judge, type Variant } from "./check.ts";

export const rivalModes: Check = {
  title: "Rival modes",
  question: "Do other optima fit nearly as well, and tell another story?",
  cost: 0.5,
  async run({ engine, problem, fit, seed, show }) {
    const space = new Space(problem);
    const refits = await Promise.all(
      fit.waypoints.map((values) =>
        engine.run(problem, "refit", { starts: [values], weights: undefined, seed }),
      ),
    );
    const found = await Promise.all(
      refits.flatMap((refit) => (refit ? describeMode(engine, problem, refit.values) : [])),
    );
    const ranked = [...fit.rivals, ...found]
      .map((mode) => ({ mode, point: space.encode(mode.values), score: mode.nll }))
      .toSorted(byScore);
    const [, ...others] = basinLeaders(
      space,
      [{ mode: fit, point: space.encode(fit.values), score: fit.nll }, ...ranked],
      Infinity,
    );
    const variants = others.slice(0, 4).map(({ mode }, i): Variant => {
      const gap = (mode.nll - fit.nll) / overstatement(fit);
      const label = `Mode ${i + 2}: ${describeDifference(problem, fit.values, mode.values)}`;
      return show({
        label,
        nll: mode.nll,
        gap,
        changes: changesOf(mode),
        plausible: gap < RIVAL_GAP,
        values: mode.values,
      });
    });
    const close = variants.filter(({ plausible }) => plausible);
    if (close.length === 0)
      return {
        status: "holds",
        summary: "The search found no other optimum that fits nearly as well.",
        variants,
      };
    return { ...judge(fit, close, "In other optima that fit nearly as well"), variants };
  },
};
