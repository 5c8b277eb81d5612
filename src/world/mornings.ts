import { extent, range } from "../math/arrays.ts";
import { CLIMATOLOGY_DAYS } from "./climatology.ts";
import { type ClockChoice, summerMinutesFor } from "./custom-clocks.ts";
import type { SunTable } from "./sun.ts";

const EIGHT_O_CLOCK = 480;
/** The window of susceptibility is the hour around the sunrise peak. */
export const HALF_WINDOW_MINUTES = 30;

export const DAYS_OF_YEAR: readonly number[] = range(CLIMATOLOGY_DAYS).map((day) => day + 1);

export interface Mornings {
  /** By day of the year, in minutes after midnight. */
  sunrise: Float64Array;
  latest: number;
  daysAfterEight: number;
  daysInWindow: number;
}

/** A year of sunrises under some clocks. `year` starts on 1 January. */
export function morningsUnder(
  choice: ClockChoice,
  year: SunTable,
  latitude: number,
  peakMinutes: number,
): Mornings {
  const summer = summerMinutesFor(choice, year, DAYS_OF_YEAR, latitude);
  const sunrise = year.sunriseMinutes.map(
    (minutes, day) => minutes + summer[day] - year.summerMinutes[day],
  );
  return {
    sunrise,
    latest: extent(sunrise)[1],
    daysAfterEight: sunrise.filter((minutes) => minutes > EIGHT_O_CLOCK).length,
    daysInWindow: sunrise.filter(
      (minutes) => Math.abs(minutes - peakMinutes) <= HALF_WINDOW_MINUTES,
    ).length,
  };
}
