import type { Note } from "../data/dataset.ts";
import { listed } from "../data/wording.ts";
import { mean, range, sum } from "../math/arrays.ts";
import { batches, type Caller, inOrder } from "../math/jobs.ts";
import type { DayNumber } from "../world/days.ts";
import { DAYS_PAST_END, type Inputs } from "./inputs/prepare.ts";
import type { Tables } from "./inputs/tables.ts";
import type { ScenarioJobs } from "./jobs.ts";
import {
  outlooksOf,
  type Paths,
  SERIES,
  shownDays,
  type Spread,
  spreadOver,
} from "./projection/outlook.ts";
import type { PlaceOutlook } from "./projection/place.ts";
import { type FitSettings, type ScenarioSettings, scenariosOf } from "./settings.ts";
import { constraintsOf, type DrawFit } from "./transmission/fitting.ts";

export type Call = Caller<ScenarioJobs>;
type Report = (done: number) => void;

/** The past as it was fitted: stages 1 to 4. */
export interface History {
  inputs: Inputs;
  /** By place, one draw after another. */
  deaths: Float32Array[];
  fits: DrawFit[];
}

export interface Projection {
  /** The stages' days count from here. */
  first: DayNumber;
  days: DayNumber[];
  draws: number;
  /** `atBound` is the share of draws. */
  coefficients: (Spread & { name: string; atBound: number })[];
  total: PlaceOutlook;
  places: PlaceOutlook[];
  notes: Note[];
}

const DRAWS_PER_JOB = 25;
const SHOWN_DAYS = 54;
const FEW_SUSCEPTIBLE = 0.2;

function drawOf(all: Float32Array, draw: number, draws: number): Float32Array {
  return all.slice((draw * all.length) / draws, ((draw + 1) * all.length) / draws);
}

export async function smoothDeaths(
  call: Call,
  { places }: Inputs,
  { draws, seed }: FitSettings,
  report?: Report,
): Promise<Float32Array[]> {
  const all: Float32Array[] = [];
  await inOrder(
    places,
    ({ deaths, indicators, population }, l) =>
      call("drawDeaths", { place: { deaths, indicators, population }, draws, seed: [seed, l] }),
    (own) => {
      all.push(own);
      report?.(all.length / places.length);
    },
  );
  return all;
}

export async function fitTransmission(
  call: Call,
  inputs: Inputs,
  deaths: Float32Array[],
  { draws: count, seed }: FitSettings,
  report?: Report,
): Promise<History> {
  const fits: DrawFit[] = [];
  await inOrder(
    batches(range(count), DRAWS_PER_JOB),
    (draws) =>
      call("fitDraws", {
        inputs,
        seed,
        draws,
        deaths: draws.map((draw) => deaths.map((own) => drawOf(own, draw, count))),
      }),
    (own) => {
      fits.push(...own);
      report?.(fits.length / count);
    },
  );
  return { inputs, deaths, fits };
}

export async function fitHistory(
  call: Call,
  tables: Tables,
  settings: FitSettings,
  report?: Report,
): Promise<History> {
  const inputs = await call("prepare", { tables, settings });
  const deaths = await smoothDeaths(call, inputs, settings, (done) => report?.(0.6 * done));
  return fitTransmission(call, inputs, deaths, settings, (done) => report?.(0.6 + 0.4 * done));
}

function coefficientsOf({ inputs, fits }: History): Projection["coefficients"] {
  return constraintsOf(inputs).map(({ bounds }, j) => {
    const values = Float64Array.from(fits, ({ coefficients }) => coefficients[j]);
    return {
      name: inputs.covariates[j],
      ...spreadOver(values),
      atBound: mean(values.map((value) => Number(bounds.includes(value)))),
    };
  });
}

/** Stages 5 to 7. */
export async function projectHistory(
  call: Call,
  history: History,
  settings: ScenarioSettings,
  report?: Report,
  scenarios = scenariosOf(settings),
): Promise<Projection> {
  const { inputs, deaths, fits } = history;
  const { first, today, length, covariates } = inputs;
  const { baseline, thetaPlus, thetaMinus, seed } = settings;
  const days = shownDays(today, length - 1 - DAYS_PAST_END, SHOWN_DAYS);
  const [places, exhausted]: [PlaceOutlook[], string[]] = [[], []];
  let totals: Paths[] = [];
  await inOrder(
    inputs.places,
    (place, l) => {
      const courses = fits.map(({ assumptions, coefficients, launches }, draw) => ({
        assumptions,
        coefficients,
        launch: launches[l],
        deaths: drawOf(deaths[l], draw, fits.length),
      }));
      return call("projectPlace", {
        place,
        today,
        length,
        covariates,
        thetaPlus,
        thetaMinus,
        courses,
        scenarios,
        baseline,
        days,
        seed: [seed, l],
      });
    },
    ({ outlook, paths, susceptible }) => {
      if (places.length === 0) totals = paths;
      else addPaths(totals, paths);
      if (susceptible < FEW_SUSCEPTIBLE) exhausted.push(outlook.name);
      places.push(outlook);
      report?.(places.length / inputs.places.length);
    },
  );
  const coefficients = coefficientsOf(history);
  const bound = coefficients.filter(({ atBound }) => atBound > 0.5).map(({ name }) => name);
  const warnings = [
    ...(bound.length > 0
      ? [
          `The effect of ${listed(bound)} is set by the paper's bounds in most draws, and not by these data.`,
        ]
      : []),
    ...(exhausted.length > 0
      ? [
          `If mandates ease, the susceptibles are nearly exhausted in ${listed(exhausted)}, and that is what ends the wave there.`,
        ]
      : []),
  ];
  const capacityOf = (kind: "beds" | "icu"): number | undefined =>
    sum(places.map(({ capacity }) => capacity[kind] ?? NaN)) || undefined;
  return {
    first,
    days: days.map((t) => first + t),
    draws: fits.length,
    coefficients,
    total: {
      name: "All places",
      capacity: { beds: capacityOf("beds"), icu: capacityOf("icu") },
      outlooks: outlooksOf(
        scenarios.map(([id]) => id),
        totals,
        baseline,
      ),
    },
    places,
    notes: [...inputs.notes, ...warnings.map((text): Note => ({ kind: "warning", text }))],
  };
}

function addPaths(totals: Paths[], paths: readonly Paths[]): void {
  totals.forEach((own, s) => {
    for (const name of SERIES) {
      own[name].forEach((values, i) => {
        const added = paths[s][name][i];
        for (let draw = 0; draw < values.length; draw++) values[draw] += added[draw];
      });
    }
  });
}

export async function runPipeline(
  call: Call,
  tables: Tables,
  settings: ScenarioSettings,
  report?: Report,
): Promise<Projection> {
  const history = await fitHistory(call, tables, settings, (done) => report?.(0.4 * done));
  return projectHistory(call, history, settings, (done) => report?.(0.4 + 0.6 * done));
}
