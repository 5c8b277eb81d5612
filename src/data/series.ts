import { groupBy, mean } from "../math/arrays.ts";
import type { DayNumber } from "../world/days.ts";
import { startOfWeek } from "../world/weeks.ts";
import type { Series } from "./dataset.ts";

export type Point = [day: DayNumber, value: number];

const PERIOD_DAYS = { day: 1, week: 7, month: 31 } as const;
/** A week is made from daily values if at least this many are known. */
const LEAST_DAYS_IN_WEEK = 5;

export function pointsOf({ days, values }: Series): Point[] {
  return Array.from(days, (day, i) => [day, values[i]]);
}

/** The series with these points in place of its own. A NaN is a gap. */
export function withPoints(
  series: Omit<Series, "days" | "values">,
  points: readonly Point[],
): Series {
  const kept = points.filter(([, value]) => !Number.isNaN(value));
  return {
    ...series,
    days: Int32Array.from(kept, ([day]) => day),
    values: Float64Array.from(kept, ([, value]) => value),
  };
}

export function dailySeries(place: string, measure: string, points: readonly Point[]): Series {
  return withPoints({ place, measure, period: "day" }, points);
}

export function mapSeries(
  series: Series,
  change: (value: number, day: DayNumber) => number,
): Series {
  return withPoints(
    series,
    pointsOf(series).map(([day, value]) => [day, change(value, day)]),
  );
}

/** Only on the days that both have. */
export function combineSeries(
  a: Series,
  b: Series,
  combine: (a: number, b: number) => number,
): Series {
  const other = new Map(pointsOf(b));
  return mapSeries(a, (value, day) => combine(value, other.get(day) ?? NaN));
}

/** A running total's rise in each period. The first period, and one after a gap, have no known rise. */
export function differenced(total: Series): Series {
  const { days, values, period } = total;
  const rises = pointsOf(total).map(([day, value], i): Point => [
    day,
    day - days[i - 1] <= PERIOD_DAYS[period] ? value - values[i - 1] : NaN,
  ]);
  return withPoints({ ...total, measure: total.measure.replace(/_cumulative$/, "") }, rises);
}

/** MMWR weeks from days: seven times the mean day for a count, and the mean day otherwise. */
export function weekly(series: Series, isCount: boolean): Series {
  if (series.period !== "day") return series;
  const weeks = [...groupBy(pointsOf(series), ([day]) => startOfWeek(day, "mmwr"))].filter(
    ([, days]) => days.length >= LEAST_DAYS_IN_WEEK,
  );
  return withPoints(
    { ...series, period: "week" },
    weeks.map(([start, days]) => {
      const average = mean(days.map(([, value]) => value));
      return [start, isCount ? Math.round(7 * average) : average];
    }),
  );
}
