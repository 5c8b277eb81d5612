import { type DayNumber, dayNumber, dayOfYear, weekday, yearOf } from "./days.ts";

/** MMWR weeks start on Sunday and ISO weeks on Monday. In both, week 1 is the one that holds 4 January. */
export type WeekCalendar = "mmwr" | "iso";

export function startOfWeek(day: DayNumber, calendar: WeekCalendar): DayNumber {
  return day - ((weekday(day) + (calendar === "iso" ? 6 : 0)) % 7);
}

/** The first day of a numbered week, or undefined if that year has no such week. */
export function weekStart(
  year: number,
  week: number,
  calendar: WeekCalendar,
): DayNumber | undefined {
  if (!Number.isInteger(year) || !Number.isInteger(week) || year < 1800 || year > 2200)
    return undefined;
  const start = startOfWeek(dayNumber(year, 1, 4), calendar) + 7 * (week - 1);
  return yearOf(start + 3) === year ? start : undefined;
}

/** The year and number of the week that starts on `start`. Its fourth day decides, in either calendar. */
export function weekOf(start: DayNumber): { year: number; week: number } {
  return { year: yearOf(start + 3), week: Math.ceil(dayOfYear(start + 3) / 7) };
}
