import type { PlaceScope } from "../../world/gazetteer.ts";
import type { WeekCalendar } from "../../world/weeks.ts";
import type { DateOrder } from "../table/dates.ts";
import type { DecimalMark } from "../table/numbers.ts";

/** Keeps the rows in which `column` holds one value: the first of `values` that occurs. */
export interface Filter {
  column: string;
  values: string[];
}

export interface MeasureMapping {
  /** A `Measure`; any other name is a covariate's. */
  measure: string;
  /** Added together. */
  columns: string[];
  /** For a long table: the rows that hold this measure. */
  where?: { column: string; value: string };
  /** A blank is zero in the rows where these two columns are equal. */
  zeroWhenEqual?: [string, string];
}

export const FACT_NAMES = ["code", "population", "latitude", "longitude", "zone", "group"] as const;
export type FactName = (typeof FACT_NAMES)[number];

/**
 * How a table's columns become a dataset. A recognised layout, a guess and the user all produce one.
 * Unless said otherwise, a string is a column's name.
 */
export interface Mapping {
  /** For a wide table: what its headings are. It is melted first, and the rest describes the result. */
  across?: "dates" | "places";

  place?: string;
  /** Names the place in rows where `place` is blank. */
  placeFallback?: string;
  /** Not a column: the one place that a table with no place column is about. */
  placeName?: string;
  scope?: PlaceScope;
  facts?: Partial<Record<FactName, string>>;

  date?: string;
  /** What a date stands for. Left out, it is told from the spacing of the dates and their weekday. */
  dateMarks?: "day" | "weekStart" | "weekEnd" | "month";
  dateOrder?: DateOrder;
  year?: string;
  /** With no `year`, it holds both, as in 2026-W03. */
  week?: string;
  /** With no `year`, the table is a climatology. */
  month?: string;
  calendar?: WeekCalendar;

  measures: MeasureMapping[];
  filters?: Filter[];
  /** Rows that differ in these columns are parts of a whole, and are added. */
  addOver?: string[];
  /** Says when a row was published. The newest wins. */
  issue?: string;
  decimalMark?: DecimalMark;
  /** Reads X, NA and empty cells as 0. */
  blankIsZero?: boolean;
}

export function hasTime(mapping: Mapping): boolean {
  return (mapping.date ?? mapping.week ?? mapping.month) !== undefined;
}

/** Every column that the mapping reads. */
export function columnsOf(mapping: Mapping): string[] {
  const { place, placeFallback, date, year, week, month, issue } = mapping;
  return [
    place,
    placeFallback,
    date,
    year,
    week,
    month,
    issue,
    ...Object.values(mapping.facts ?? {}),
    ...mapping.measures.flatMap((m) => [...m.columns, m.where?.column, ...(m.zeroWhenEqual ?? [])]),
    ...(mapping.filters ?? []).map((filter) => filter.column),
    ...(mapping.addOver ?? []),
  ].filter((column) => column !== undefined);
}
