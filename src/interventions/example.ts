import type { Daily } from "../data/daily.ts";
import { range } from "../math/arrays.ts";
import { createRandom } from "../math/random.ts";
import { gamma, normal, normals, poisson } from "../math/variates.ts";
import { dayNumber } from "../world/days.ts";
import { MOST_AMPLITUDE } from "./model/globals.ts";
import { FIRST_STEP, RenewalPosterior } from "./model/renewal.ts";
import type { Region } from "./problem.ts";

export const EXAMPLE_TRUTH = {
  gamma: 0.25,
  effects: { "Schools closed": 0.03, "Gatherings limited": 0.1, "Stay at home": 0.06 },
};

const [PLACES, DAYS, PSI, WALK] = [8, 154, 6, 0.03];
/** Each intervention comes in about this day. */
const ONSETS = [70, 55, 90];

/** Invented places from January to June, by the renewal model, with values that are typical of its priors. */
export function simulateExample(seed = 1): Daily {
  const random = createRandom(seed, 2021);
  const first = dayNumber(2021, 1, 15);
  const interventions = Object.keys(EXAMPLE_TRUTH.effects);
  const blank = new Float64Array(DAYS).fill(NaN);
  const regions = range(PLACES).map((l): Region => ({
    name: `Region ${String.fromCodePoint(65 + l)}`,
    group: 0,
    counts: [blank, blank],
    features: ONSETS.map((usual) => {
      const from = usual + 60 * (random() - 0.5);
      const until = from + 35 + 70 * random();
      return blank.map((_, t) => Number(t >= from && t < until));
    }),
  }));
  const posterior = new RenewalPosterior({
    model: "renewal",
    season: "fixed",
    peakDay: 1,
    seed,
    r0Mean: 1.35,
    first,
    days: DAYS,
    interventions,
    regions,
    warnings: [],
  });
  const x = normals(random, posterior.size);
  x.set([
    ...Object.values(EXAMPLE_TRUTH.effects),
    2 * Math.atanh(EXAMPLE_TRUTH.gamma / MOST_AMPLITUDE),
  ]);
  regions.forEach((_, l) => {
    const walk = range(posterior.steps).map(() => WALK * normal(random));
    const own = posterior.globals.length + l * posterior.locals;
    x.set([Math.log(1.35) + 0.04 * normal(random), 0.9 + 0.1 * normal(random), -4], own);
    x.set(walk, own + FIRST_STEP);
  });
  const traces = posterior.trace(x);
  const counts = (stream: number): Float64Array =>
    Float64Array.from(
      traces.flatMap(({ means }) => [...means[stream]]),
      (mu) => poisson(random, (mu * gamma(random, PSI)) / PSI),
    );
  return {
    first,
    length: DAYS,
    places: regions.map(({ name }) => ({ name })),
    columns: new Map([
      ["cases", counts(0)],
      ["deaths", counts(1)],
      ...interventions.map(
        (name, i) =>
          [name, Float64Array.from(regions.flatMap(({ features }) => [...features[i]]))] as const,
      ),
    ]),
    notes: [],
  };
}
