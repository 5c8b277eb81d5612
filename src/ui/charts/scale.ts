import { formatNumber } from "../../data/wording.ts";
import { extent, range } from "../../math/arrays.ts";
import {
  clockTime,
  dayNumber,
  isoDate,
  MONTH_NAMES,
  nameDayOfYear,
  yearOf,
} from "../../world/days.ts";
import type { Axis, Datum } from "./figure.ts";

export type Tick = [value: number, label: string];

/** The span that shows all of `values`, with `padding` as a share of it to spare. */
export function domainOf(axis: Axis, values: Iterable<number>, padding: number): [number, number] {
  if (axis.range) return axis.range;
  const [least, most] = extent(
    [...values].filter(Number.isFinite).concat(axis.fromZero ? [0] : []),
  );
  if (!(most > least)) return Number.isFinite(least) ? [least, least + 1] : [0, 1];
  const spare = padding * (most - least);
  return [axis.fromZero && least === 0 ? 0 : least - spare, most + spare];
}

export function nameOn({ type, suffix = "" }: Axis, value: number, digits = 4): string {
  if (type === "date") return isoDate(Math.round(value));
  if (type === "dayOfYear") return nameDayOfYear(value);
  return type === "clock" ? clockTime(value) : formatNumber(value, digits) + suffix;
}

/** Days of the year are counted as in 2019. */
function monthTicks({ type }: Axis, [least, most]: [number, number]): Tick[] {
  const origin = type === "date" ? 0 : dayNumber(2019, 1, 0);
  const year = yearOf(origin + Math.max(1, least));
  return range(12 * (yearOf(origin + most) - year + 1)).map((month) => [
    dayNumber(year, month + 1, 1) - origin,
    type === "date" && month % 12 === 0
      ? String(year + month / 12)
      : MONTH_NAMES[month % 12].slice(0, 3),
  ]);
}

/** At most about `count` round values within the domain. */
export function ticksWithin(axis: Axis, domain: [number, number], count: number): Tick[] {
  const [least, most] = domain;
  if (axis.type === "date" || axis.type === "dayOfYear") {
    const every =
      [1, 2, 3, 6, 12].find((months) => (most - least) / (31 * months) <= 1.5 * count) ?? 24;
    return monthTicks(axis, domain).filter(
      ([day], month) => month % every === 0 && day >= least && day <= most,
    );
  }
  const rough = (most - least) / count;
  const unit = axis.type === "clock" ? 60 : 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((times) => times * unit >= rough) ?? 10);
  const first = Math.ceil(least / step - 1e-9);
  return range(Math.floor(most / step + 1e-9) - first + 1).map((i) => [
    (first + i) * step,
    nameOn(axis, (first + i) * step, 10),
  ]);
}

export type Position = (value: Datum) => number;
