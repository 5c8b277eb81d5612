import { sum } from "../../math/arrays.ts";
import { LANES, type Table } from "../kernels/kernels.ts";
import { YEAR_DAYS, YEAR_WEEKS } from "../model/panel.ts";
import { type Dynamics, type Fidelity, greatestR0, STABLE_STEP } from "./dynamics.ts";
import type { Workspace } from "./workspace.ts";

const RUN_YEARS = 50;
const LEAST_BURN_IN_YEARS = 20;
/** A week is read on its fourth day. */
const READING_DAY = 3;

/** The relative change over a year below which the orbit counts as annual, and the run stops. */
const SETTLED: Record<Fidelity, number> = { rough: 1e-4, fine: 1e-9, plain: -1 };
const VISIBLY_SETTLED = 1e-3;

/**
 * The endemic model: from one case, 50 years of the same seasons, of which the last are observed.
 * The rough form takes a week at a step with R0 at its weekly mean, from one reading day to the next.
 */
export function createSirs(workspace: Workspace, r0: Table): Dynamics {
  const { heap, kernels, problem } = workspace;
  const { infectiousDays, immunityDays } = problem.constants;
  const { places, slots } = problem.panel;
  const observedYears = slots / YEAR_WEEKS;
  const years = Math.max(RUN_YEARS, observedYears + LEAST_BURN_IN_YEARS);
  const weeklyR0 = workspace.allocate(YEAR_WEEKS);
  const prevalence = workspace.allocate(YEAR_DAYS);
  const state = workspace.allocate(2);
  const yearBefore = workspace.allocate(2);
  /** The state at the start of each year of the last free run. */
  const history = workspace.allocate(2 * years);

  const change = (entry: number): number =>
    Math.abs(heap[state + entry] / heap[yearBefore + entry] - 1);

  function hasSettled(tolerance: number): boolean {
    for (let entry = 0; entry < 2 * LANES; entry++) if (!(change(entry) <= tolerance)) return false;
    return true;
  }

  return {
    run(out, block, fidelity, effort) {
      const fastestRate = Math.max(1, greatestR0(workspace) - 1) / infectiousDays;
      const weekly =
        fidelity === "rough" && !problem.dailySteps && 7 * fastestRate < 5 * STABLE_STEP;
      const rowDays = weekly ? 7 : 1;
      const substeps = Math.ceil((rowDays * fastestRate) / STABLE_STEP);
      const stepDays = rowDays / substeps;
      if (weekly) {
        workspace.copy(r0 + YEAR_DAYS * LANES, r0, READING_DAY);
        kernels.windowMeans(weeklyR0, r0 + READING_DAY * LANES, YEAR_WEEKS, 7, 7);
      }
      const record = (year: number): void => {
        const to = out + (year - years + observedYears) * YEAR_WEEKS * LANES;
        if (weekly) workspace.copy(to, prevalence, YEAR_WEEKS);
        else kernels.windowMeans(to, prevalence + READING_DAY * LANES, YEAR_WEEKS, 7, 1);
      };
      for (let lane = 0; lane < LANES; lane++) {
        const oneCase = 1 / places[workspace.placeIn(block, lane)].population;
        heap[state + lane] = 1 - oneCase;
        heap[state + LANES + lane] = oneCase;
      }
      // A nudged run need only repeat the second half: by then the orbit has forgotten the first.
      let year = Math.min(years - observedYears, Math.floor((effort ?? 0) / 2));
      if (year > 0) workspace.copy(state, history + 2 * year * LANES, 2);
      while (year < (effort ?? years)) {
        if (effort === undefined) workspace.copy(history + 2 * year * LANES, state, 2);
        workspace.copy(yearBefore, state, 2);
        kernels.sirs(
          prevalence,
          state,
          weekly ? weeklyR0 : r0,
          YEAR_DAYS / rowDays,
          substeps,
          stepDays / infectiousDays,
          stepDays / immunityDays,
        );
        if (year >= years - observedYears) record(year);
        year++;
        if (effort === undefined && hasSettled(SETTLED[fidelity])) break;
      }
      for (let rest = Math.max(year, years - observedYears); rest < years; rest++) record(rest);
      return year;
    },

    isSound(lane) {
      const susceptible = heap[state + lane];
      const infectious = heap[state + LANES + lane];
      return susceptible >= 0 && infectious >= 0 && susceptible + infectious <= 1.001;
    },

    season(block, lane) {
      const infectious = workspace.column(prevalence, YEAR_DAYS, lane);
      const { population } = places[workspace.placeIn(block, lane)];
      return {
        signal: infectious,
        burden: (population * sum(infectious)) / infectiousDays,
        settled: change(LANES + lane) < VISIBLY_SETTLED,
      };
    },
  };
}
