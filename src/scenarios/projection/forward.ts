import { clamp } from "../../math/arrays.ts";
import type { Inputs, Place } from "../inputs/prepare.ts";
import type { Scenario, ScenarioSettings } from "../settings.ts";
import { type DrawFit, type Launch, predictedLogBeta } from "../transmission/fitting.ts";
import { advanceDay } from "../transmission/seiir.ts";

const BLEND_DAYS = 42;
/** Mandates return no sooner than this after the data or their last spell, and masks take as long to spread. */
const WAIT_DAYS = 7;

/** One draw of one place. */
export interface Course extends Omit<DrawFit, "launches"> {
  launch: Launch;
  /** The smoothed past. */
  deaths: Float32Array;
}

export type Surroundings = Pick<Inputs, "today" | "length" | "covariates"> &
  Pick<ScenarioSettings, "thetaPlus" | "thetaMinus"> & { place: Place };

/** The share of the mean residual over draws that is taken off, so that a place with few deaths follows its covariates. */
export function recentring(totalDeaths: number): number {
  return clamp((300 - totalDeaths) / 150, 0, 1);
}

/** By day from the launch, β with no change of policy: the prediction, times a factor that moves from the last residual to the mean one. */
export function blendedBetas(
  { place, length }: Surroundings,
  { coefficients, launch }: Course,
): Float64Array {
  const [last, settled] = [Math.exp(launch.lastResidual), Math.exp(launch.meanResidual)];
  const betas = new Float64Array(length);
  for (let t = launch.day; t < length; t++)
    betas[t] =
      Math.exp(predictedLogBeta(place, coefficients, launch.intercept, t)) *
      (last + (settled - last) * Math.min(1, (t - launch.day) / BLEND_DAYS));
  return betas;
}

/**
 * Writes daily deaths, and gives the share that is still susceptible. Deaths follow infections by
 * the lag, so whether mandates return on a day is known before that day is simulated.
 */
export function runScenario(
  surroundings: Surroundings,
  course: Course,
  betas: Float64Array,
  scenario: Scenario,
  deaths: Float64Array,
): number {
  const { place, today, length, covariates, thetaPlus, thetaMinus } = surroundings;
  const { assumptions, coefficients, launch } = course;
  const { population, fatality, mobility } = place;
  const { alpha, sigma, gamma1, gamma2, lagDays } = assumptions;
  const rates = { alpha, sigma, gamma1, gamma2, thetaPlus, thetaMinus };
  const [maskAt, mobilityAt] = [covariates.indexOf("mask"), covariates.indexOf("mobility")];
  const maskRise =
    maskAt < 0
      ? 0
      : coefficients[maskAt] * Math.max(0, scenario.maskLevel - place.covariates[maskAt][today]);
  const state = launch.state.slice();
  deaths.fill(0).set(course.deaths.subarray(0, Math.min(length, launch.day + lagDays + 1)));
  let [beta, spellEnd] = [betas[launch.day], -Infinity];
  for (let t = launch.day + 1; t + lagDays < length; t++) {
    if (
      scenario.reimposes &&
      t >= Math.max(today, spellEnd) + WAIT_DAYS &&
      deaths[t] > (scenario.threshold * population) / 1e6
    )
      spellEnd = t + scenario.durationDays;
    let change = maskRise * clamp((t - today) / WAIT_DAYS, 0, 1);
    if (mobility && spellEnd > 0)
      change +=
        coefficients[mobilityAt] *
        Math.min(
          0,
          mobility.floor * mobility.lifting[Math.max(0, t - spellEnd)] - mobility.path[t],
        );
    const next = change === 0 ? betas[t] : betas[t] * Math.exp(change);
    deaths[t + lagDays] = fatality * advanceDay(state, rates, population, beta, next);
    beta = next;
  }
  return state[0] / population;
}
