import { CLIMATOLOGY_DAYS } from "./climatology.ts";
import { type Clocks, type Policy, summerMinutesUnder } from "./clock-policy.ts";

/** Summer time from day `start` of the year up to day `end`, for the northern hemisphere. */
export interface CustomClocks {
  start: number;
  end: number;
  minutes: number;
}

export type ClockChoice = Policy | CustomClocks;

const HALF_YEAR = 182;

/** Minutes ahead of standard time on each of `daysOfYear`. South of the equator, custom dates fall half a year later. */
export function summerMinutesFor(
  choice: ClockChoice,
  clocks: Clocks,
  daysOfYear: ArrayLike<number>,
  latitude: number,
): Float64Array {
  if (typeof choice === "string") return summerMinutesUnder(choice, clocks);
  const { start, end, minutes } = choice;
  const since = (day: number): number => (day - start + 2 * CLIMATOLOGY_DAYS) % CLIMATOLOGY_DAYS;
  const length = end - start >= CLIMATOLOGY_DAYS ? CLIMATOLOGY_DAYS : since(end);
  return Float64Array.from(daysOfYear, (day) =>
    since(latitude < 0 ? day - HALF_YEAR : day) < length ? minutes : 0,
  );
}
