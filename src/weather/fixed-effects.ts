import type { Daily } from "../data/daily.ts";
import { obtain } from "../math/arrays.ts";
import { dayNumber } from "../world/days.ts";
import type { Factor } from "./absorber.ts";
import type { EffectName } from "./specification.ts";

/** Weeks are counted from here. */
const FIRST_WEEK = dayNumber(2020, 1, 1);

export function factorOf(keys: ArrayLike<number>, values?: Float64Array): Factor {
  const levels = new Map<number, number>();
  const codes = Int32Array.from(keys, (key) => obtain(levels, key, () => levels.size));
  return { levels: levels.size, codes, values };
}

export function factorsOf(
  daily: Daily,
  effects: readonly EffectName[],
  cells: Int32Array,
  ages: Float64Array,
): Factor[] {
  const { length, first, places } = daily;
  const names = new Map<string, number>();
  const countries = places.map(({ name, group = name }) => obtain(names, group, () => names.size));
  const unit = (cell: number): number => Math.floor(cell / length);
  const country = (cell: number): number => countries[unit(cell)];
  const weekOf = (day: number): number => Math.floor((first + day - FIRST_WEEK) / 7);
  const week = (cell: number): number => weekOf(cell % length) - weekOf(0);
  const keys: Record<EffectName, (cell: number) => number> = {
    unit,
    day: (cell) => cell % length,
    "country-week": (cell) => country(cell) * length + week(cell),
    "unit-week": (cell) => unit(cell) * length + week(cell),
    "country-day": (cell) => country(cell) * length + (cell % length),
    "outbreak-day": (cell) => ages[cell],
    "country-trend": country,
  };
  if (effects.length === 0) return [factorOf(cells.map(() => 0))];
  return effects.flatMap((name) => {
    const factor = factorOf(cells.map(keys[name]));
    if (name !== "country-trend") return [factor];
    return [
      factor,
      { ...factor, values: Float64Array.from(cells, (cell) => (cell % length) / length - 0.5) },
    ];
  });
}
