import type { Daily } from "../data/daily.ts";
import { groupBy } from "../math/arrays.ts";
import { batches, type Caller } from "../math/jobs.ts";
import { standardDeviation } from "../math/statistics.ts";
import type { WeatherJobs } from "./jobs.ts";
import type { Specification } from "./specification.ts";

export interface Jackknife {
  effects: { name: string; se: number; without: string[]; estimates: number[] }[];
  /** The units without which no fit could be made. */
  failed: string[];
}

const UNITS_PER_JOB = 8;

/** Refits the whole regression without each unit in turn. */
export async function jackknife(
  call: Caller<WeatherJobs>,
  request: { daily: Daily; specification: Specification },
  onProgress?: (done: number) => void,
): Promise<Jackknife> {
  const units = await call("unitsUsed", request);
  let done = 0;
  const parts = batches(units, UNITS_PER_JOB).map(async (omit) => {
    const part = await call("refitWithout", { ...request, omit });
    onProgress?.((done += omit.length) / units.length);
    return part;
  });
  const refits = (await Promise.all(parts)).flat();
  const nameOf = (i: number): string => request.daily.places[units[i]].name;
  const rows = refits.flatMap((own, i) =>
    own.map(([name, value]) => ({ name, value, unit: nameOf(i) })),
  );
  return {
    effects: Array.from(
      groupBy(rows, ({ name }) => name),
      ([name, own]) => {
        const estimates = own.map(({ value }) => value);
        const se = (standardDeviation(estimates) * (own.length - 1)) / Math.sqrt(own.length);
        return { name, se, without: own.map(({ unit }) => unit), estimates };
      },
    ),
    failed: refits.flatMap((own, i) => (own.length === 0 ? [nameOf(i)] : [])),
  };
}
