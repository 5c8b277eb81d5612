import { mean, range, sum } from "../../math/arrays.ts";
import { createRandom, type Random, shuffled } from "../../math/random.ts";
import { recordOf } from "../../math/records.ts";
import type { Scenario, ScenarioId } from "../settings.ts";
import {
  blendedBetas,
  type Course,
  recentring,
  runScenario,
  type Surroundings,
} from "./forward.ts";
import { hospitalFor } from "./hospital.ts";
import { type Outlook, outlooksOf, type Paths, SERIES } from "./outlook.ts";
import { type Stages, stagesOf } from "./stages.ts";

export interface PlaceRequest extends Surroundings {
  courses: Course[];
  scenarios: [ScenarioId, Scenario][];
  baseline: ScenarioId;
  /** The days on which results are kept. */
  days: number[];
  seed: number[];
  /** Leaves the hospitals empty, and the stages out. */
  deathsOnly?: boolean;
}

export interface PlaceOutlook {
  name: string;
  capacity: { beds?: number; icu?: number };
  outlooks: Outlook[];
  stages?: Stages;
}

/** The top and bottom 2.5% of draws, each with another that stands in for it. None does so twice. */
function trimming(random: Random, finals: Float64Array): [trimmed: number, standIn: number][] {
  const order = range(finals.length).toSorted((a, b) => finals[a] - finals[b]);
  const cut = Math.round(0.025 * finals.length);
  const spare = shuffled(random, order.slice(cut, finals.length - cut));
  return [...order.slice(0, cut), ...order.slice(finals.length - cut)].map((draw, i) => [
    draw,
    spare[i],
  ]);
}

/** Every scenario of one place, on the same draws. `paths` are for adding places together. */
export function projectPlace(request: PlaceRequest): {
  outlook: PlaceOutlook;
  paths: Paths[];
  susceptible: number;
} {
  const { place, today, length, scenarios, baseline, days, seed, deathsOnly } = request;
  const observed = sum(place.reported);
  const offset =
    recentring(observed) * mean(request.courses.map(({ launch }) => launch.meanResidual));
  const courses = request.courses.map((course) => ({
    ...course,
    launch: { ...course.launch, meanResidual: course.launch.meanResidual - offset },
  }));
  const raw = scenarios.map((): Paths =>
    recordOf(SERIES, () => days.map(() => new Float64Array(courses.length))),
  );
  const [deaths, beds, icu] = range(3).map(() => new Float64Array(length));
  const hospital = hospitalFor(place);
  let susceptible = 0;
  courses.forEach((course, draw) => {
    const betas = blendedBetas(request, course);
    scenarios.forEach(([, scenario], s) => {
      const left = runScenario(request, course, betas, scenario, deaths);
      if (s === 0) susceptible += left / courses.length;
      if (!deathsOnly) hospital(createRandom(...seed, draw), deaths, today, beds, icu);
      const paths = raw[s];
      for (let i = 0, t = today, total = observed; i < days.length; i++) {
        while (t < days[i]) total += deaths[++t];
        paths.total[i][draw] = total;
        paths.deaths[i][draw] = deaths[t];
        paths.beds[i][draw] = beds[t];
        paths.icu[i][draw] = icu[t];
      }
    });
  });
  const standIns = trimming(createRandom(...seed), raw[0].total[days.length - 1]);
  for (const values of raw.flatMap((own) => Object.values(own).flat()))
    for (const [trimmed, standIn] of standIns) values[trimmed] = values[standIn];
  const outlooks = outlooksOf(
    scenarios.map(([id]) => id),
    raw,
    baseline,
  );
  return {
    outlook: {
      name: place.name,
      capacity: place.capacity,
      outlooks,
      stages: deathsOnly ? undefined : stagesOf(request, courses),
    },
    paths: raw,
    susceptible,
  };
}
