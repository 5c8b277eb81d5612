import { unique } from "../../math/arrays.ts";
import { UserError } from "../../math/user-error.ts";
import { type DayNumber, isoDate, realDay, weekday } from "../../world/days.ts";
import { type WeekCalendar, weekStart } from "../../world/weeks.ts";
import type { Period } from "../dataset.ts";
import {
  type DateOrder,
  monthNamed,
  parseDate,
  parseYearWeek,
  weighDateOrder,
} from "../table/dates.ts";
import { parseNumber } from "../table/numbers.ts";
import type { Column } from "../table/table.ts";
import { listed, quoted } from "../wording.ts";
import type { Context } from "./context.ts";
import type { Mapping } from "./mapping.ts";

/** Stands for a week 53 in a year that has none. */
export const NO_SUCH_WEEK = -Infinity;
/** The year given to a climatology's months. */
const ANY_YEAR = 2019;

export interface Times {
  period: Period;
  /** For each row, its period's first day; NaN if it cannot be read. */
  days: Float64Array;
  /** The column to blame for such a row, and what it should have held. */
  blame(row: number): [Column, string];
}

const CALENDAR_NAMES = {
  mmwr: "MMWR weeks (Sunday to Saturday)",
  iso: "ISO weeks (Monday to Sunday)",
};
const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

const wholeNumbers = (column: Column): number[] =>
  column.texts.map((text) => Number(parseNumber(text)));

function byRow({ selection }: Context, dayOf: (row: number) => number): Float64Array {
  const days = new Float64Array(selection.rows);
  for (let row = 0; row < days.length; row++) days[row] = dayOf(row);
  return days;
}

export function dateOrderOf({ table, mapping }: Context, column: Column): DateOrder {
  const { order, doubtful } = weighDateOrder(column.texts);
  if (order ?? mapping.dateOrder ?? !doubtful) return order ?? mapping.dateOrder ?? "dmy";
  throw new UserError(
    `${table.name}, column ${quoted(column.name)}: the date ${quoted(doubtful ?? "")} is ambiguous, and no other date shows whether the day or the month comes first. Say which (--map order=dmy or order=mdy).`,
  );
}

function guessMarks(heading: string, days: DayNumber[]): NonNullable<Mapping["dateMarks"]> {
  const named = /week|woche|semaine|semana/i.test(heading);
  if (days.length > 1 && days.every((day) => isoDate(day).endsWith("-01"))) return "month";
  const weekly = days.every((day) => (day - days[0]) % 7 === 0) && (named || days.length > 2);
  if (!weekly) return "day";
  if (/start|begin|commenc/i.test(heading)) return "weekStart";
  return /end/i.test(heading) || weekday(days[0]) === 6 ? "weekEnd" : "weekStart";
}

function fromDates(context: Context, column: Column): Times {
  const order = dateOrderOf(context, column);
  const parsed = column.texts.map((text) => parseDate(text, order) ?? NaN);
  const distinct = unique(parsed.filter(Number.isFinite));
  const marks = context.mapping.dateMarks ?? guessMarks(column.name, distinct);
  const period = marks === "day" || marks === "month" ? marks : "week";
  if (period === "week" && distinct.length > 0) {
    const end = marks === "weekEnd" ? "ends" : "starts";
    context.note(
      "assumed",
      `each date in ${column.name} is the ${WEEKDAYS[weekday(distinct[0])]} that ${end} a week.`,
    );
  }
  return {
    period,
    days: byRow(context, (row) => parsed[column.codes[row]] - (marks === "weekEnd" ? 6 : 0)),
    blame: () => [
      column,
      `a date${weighDateOrder(column.texts).order ? ` with the ${order === "dmy" ? "day" : "month"} first, as the others are` : ""}`,
    ],
  };
}

function fromWeeks(
  context: Context,
  weeks: Column,
  years: Column | undefined,
  calendar: WeekCalendar,
): Times {
  const pairs = years ? [] : weeks.texts.map((text) => parseYearWeek(text) ?? [NaN, NaN]);
  const yearNumbers = years ? wholeNumbers(years) : pairs.map(([year]) => year);
  const weekNumbers = years
    ? weeks.texts.map((text) => Number(parseNumber(text.replace(/^(w|kw|week) ?/i, ""))))
    : pairs.map(([, week]) => week);
  const yearAt = (row: number): number => yearNumbers[(years ?? weeks).codes[row]];
  const starts = new Map<number, number>();
  const invented: string[] = [];
  const days = byRow(context, (row) => {
    const year = yearAt(row);
    const week = weekNumbers[weeks.codes[row]];
    if (!(week >= 1 && week <= 53)) return NaN;
    let start = starts.get(year * 100 + week);
    if (start === undefined) {
      start =
        weekStart(year, week, calendar) ??
        (week === 53 && weekStart(year, 52, calendar) ? NO_SUCH_WEEK : NaN);
      if (start === NO_SUCH_WEEK) invented.push(`${year}-W53`);
      starts.set(year * 100 + week, start);
    }
    return start;
  });
  context.note("assumed", `weeks are ${CALENDAR_NAMES[calendar]}.`);
  if (invented.length > 0) {
    context.note(
      "warning",
      `left out ${listed(invented)}: ${CALENDAR_NAMES[calendar]} have no such week 53. The file may use the other calendar, or be a week off after it.`,
    );
  }
  const blame = (row: number): [Column, string] =>
    years && weekStart(yearAt(row), 1, calendar) === undefined
      ? [years, "a year"]
      : [weeks, years ? "a week from 1 to 53" : "a year and week, such as 2026-W03"];
  return { period: "week", days, blame };
}

function fromMonths(context: Context, months: Column, years: Column | undefined): Times {
  const monthNumbers = months.texts.map((text) => monthNamed(text) || Number(parseNumber(text)));
  const yearNumbers = years && wholeNumbers(years);
  return {
    period: "month",
    days: byRow(context, (row) => {
      const year = years && yearNumbers ? yearNumbers[years.codes[row]] : ANY_YEAR;
      return realDay(year, monthNumbers[months.codes[row]], 1) ?? NaN;
    }),
    blame: () => [months, "a month of a known year"],
  };
}

export function readTimes(context: Context): Times {
  const { mapping, selection, table } = context;
  const years = mapping.year === undefined ? undefined : selection.column(mapping.year);
  if (mapping.date !== undefined) return fromDates(context, selection.column(mapping.date));
  if (mapping.week !== undefined)
    return fromWeeks(context, selection.column(mapping.week), years, mapping.calendar ?? "mmwr");
  if (mapping.month !== undefined)
    return fromMonths(context, selection.column(mapping.month), years);
  throw new UserError(
    `${table.name} lacks a column for the date, or for the year and week. Name it (--map date=COLUMN). Its columns are ${listed(table.header.map(quoted), 12)}.`,
  );
}
