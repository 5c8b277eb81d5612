import { type Daily, requireDaily } from "../data/daily.ts";
import { groupBy, mean, range } from "../math/arrays.ts";
import { isoDate } from "../world/days.ts";
import { combine, type Estimate } from "./estimate.ts";

/** By month, the growth that a band's weather implies, above its mean over the months with weather. NaN in the others. */
export interface BandSeason {
  band: string;
  units: number;
  estimates: number[];
  errors: number[];
}

const TROPIC = 23.44;

function bandOf(latitude: number | undefined): string {
  if (latitude === undefined) return "Latitude unknown";
  return latitude > TROPIC
    ? "North of the tropics"
    : latitude < -TROPIC
      ? "South of the tropics"
      : "Tropics";
}

/** Each month's mean over the units, of their departures from their own mean month. */
function departures(
  values: Float64Array,
  units: readonly number[],
  months: readonly number[],
): number[] {
  const [totals, counts] = [new Float64Array(12), new Float64Array(12)];
  for (const unit of units) {
    const [sums, days] = [new Float64Array(12), new Float64Array(12)];
    months.forEach((month, day) => {
      const value = values[unit * months.length + day];
      if (Number.isNaN(value)) return;
      sums[month] += value;
      days[month]++;
    });
    const known = range(12).filter((month) => days[month] > 0);
    const level = mean(known.map((month) => sums[month] / days[month]));
    for (const month of known) {
      totals[month] += sums[month] / days[month] - level;
      counts[month]++;
    }
  }
  return range(12).map((month) => totals[month] / counts[month]);
}

/** The cumulative effects times each month's weather (Carleton et al., A.4). */
export function impliedSeasons(
  daily: Daily,
  fit: Estimate,
  variables: readonly string[],
): BandSeason[] {
  if (variables.length === 0) return [];
  const months = range(daily.length).map(
    (day) => Number(isoDate(daily.first + day).slice(5, 7)) - 1,
  );
  const bands = groupBy(range(daily.places.length), (unit) => bandOf(daily.places[unit].latitude));
  return Array.from(bands, ([band, units]) => {
    const weather = new Map(
      variables.map((name) => [name, departures(requireDaily(daily, name), units, months)]),
    );
    const effects = range(12).map((month) =>
      combine(fit, ({ group = "" }) => weather.get(group)?.[month] ?? 0),
    );
    return {
      band,
      units: units.length,
      estimates: effects.map((effect) => effect.estimate),
      errors: effects.map(({ se }) => se),
    };
  });
}
