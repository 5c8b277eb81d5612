import { getTimes, times } from "suncalc";
import { sum } from "../math/arrays.ts";
import type { Clocks } from "./clock-policy.ts";
import {
  DAY_MILLISECONDS,
  DAY_MINUTES,
  type DayNumber,
  MINUTE_MILLISECONDS,
  yearOf,
} from "./days.ts";
import { zoneYear } from "./time-zones.ts";

/** Where a place's people live within one time zone. Degrees north and east. */
export interface Site {
  latitude: number;
  longitude: number;
  zone: string;
  /** Its part of the place's population, on any scale. */
  weight: number;
}

export interface SunTable extends Clocks {
  /** By the local clock, in minutes after midnight. */
  sunriseMinutes: Float64Array;
  daylightMinutes: Float64Array;
  /** How many days have no sunrise at some site. */
  polarDays: number;
}

// SunCalc solves for every row of this list, and only the first, sunrise and sunset, is wanted.
times.splice(1);

/**
 * The upper limb at the horizon, with refraction. Where the sun does not rise or set, sunrise takes
 * the value that it was approaching: solar noon in polar night, and 12 hours before it in polar day.
 */
function sunOn(day: DayNumber, site: Site, standardOffset: number): [number, number, boolean] {
  const clockNoon = (day + 0.5) * DAY_MILLISECONDS - standardOffset * MINUTE_MILLISECONDS;
  const { sunrise, sunset, solarNoon, alwaysUp } = getTimes(
    new Date(clockNoon),
    site.latitude,
    site.longitude,
  );
  if (sunrise && sunset)
    return [sunrise.getTime(), (sunset.getTime() - sunrise.getTime()) / MINUTE_MILLISECONDS, false];
  const daylight = alwaysUp ? DAY_MINUTES : 0;
  return [solarNoon.getTime() - (daylight / 2) * MINUTE_MILLISECONDS, daylight, true];
}

/** Sunrise, day length and clock changes for `count` days from `first`, averaged over the sites. */
export function sunTable(sites: readonly Site[], first: DayNumber, count: number): SunTable {
  const table = {
    sunriseMinutes: new Float64Array(count),
    daylightMinutes: new Float64Array(count),
    summerMinutes: new Float64Array(count),
    dstMinutes: 0,
  };
  const polar = new Set<number>();
  const total = sum(sites.map((site) => site.weight));
  for (const site of sites) {
    const share = site.weight / total;
    table.dstMinutes += share * (zoneYear(site.zone, yearOf(first)).savingMinutes || 60);
    for (let row = 0; row < count; row++) {
      const day = first + row;
      const zone = zoneYear(site.zone, yearOf(day));
      const [instant, daylight, isPolar] = sunOn(day, site, zone.standardOffset);
      const offset = zone.offsetAt(instant);
      table.sunriseMinutes[row] +=
        share * ((instant - day * DAY_MILLISECONDS) / MINUTE_MILLISECONDS + offset);
      table.daylightMinutes[row] += share * Math.min(DAY_MINUTES, daylight);
      table.summerMinutes[row] += share * (offset - zone.standardOffset);
      if (isPolar) polar.add(row);
    }
  }
  return { ...table, polarDays: polar.size };
}
