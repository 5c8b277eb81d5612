import type { Daily } from "../data/daily.ts";
import { range } from "../math/arrays.ts";
import { createRandom } from "../math/random.ts";
import { normal } from "../math/variates.ts";
import type { Effect } from "./estimate.ts";
import { regress } from "./regression.ts";
import { runSeir, SEIR, stochasticStepper } from "./seir.ts";
import { DEFAULT_SPECIFICATION } from "./specification.ts";

export const RUNS = 500;
/** Of the weather's sinusoid, per day. */
export const FREQUENCIES = [0.02, 0.05, 0.1, 0.15, 0.2, 0.3];
export const RECOVERY_LAGS = 17;
/** Later days feel the loss of susceptibles. */
const LAST_DAY = 45;
const INFECTIOUS = 100;

export interface Recovery extends Effect {
  frequency: number;
  byLag: number[];
}

/** The lag regression on stochastic runs whose β follows a sinusoid plus noise, in points of growth (Carleton et al., A.1). */
export function recover({ frequency, seed }: { frequency: number; seed: number }): Recovery {
  const random = createRandom(seed, Math.round(1000 * frequency));
  const length = LAST_DAY + 1;
  const [weather, cases] = [new Float64Array(RUNS * length), new Float64Array(RUNS * length)];
  for (let run = 0; run < RUNS; run++) {
    const phase = random();
    const forcing = range(length).map(
      (day) => Math.sin(2 * Math.PI * (frequency * day + phase)) + normal(random),
    );
    const states = runSeir(
      stochasticStepper(random),
      forcing.map((u) => SEIR.beta0 + SEIR.beta1 * u),
      INFECTIOUS,
      0.1,
    );
    weather.set(forcing, run * length);
    cases.set(
      states.map((state) => state[3]),
      run * length,
    );
  }
  const daily: Daily = {
    first: 0,
    length,
    places: range(RUNS).map((run) => ({ name: String(run) })),
    columns: new Map([
      ["cases_cumulative", cases],
      ["forcing", weather],
    ]),
    notes: [],
  };
  const specification = {
    ...DEFAULT_SPECIFICATION,
    binDays: 1,
    lagDays: RECOVERY_LAGS,
    effects: [],
    from: RECOVERY_LAGS + 1,
  };
  const { cumulative, terms } = regress({ daily, specification });
  const [{ estimate, se, seUncorrected }] = cumulative;
  return { frequency, estimate, se, seUncorrected, byLag: terms.map((term) => term.estimate) };
}
