import { keysOf } from "../../math/records.ts";
import { UserError } from "../../math/user-error.ts";
import { baseOf, MEASURES } from "../dataset.ts";
import { MELTED } from "../table/melt.ts";
import { findColumn } from "../table/table.ts";
import { quoted } from "../wording.ts";
import { FACT_NAMES, type Mapping } from "./mapping.ts";

/** One KEY=VALUE of `--map`. */
export type Assignment = [key: string, value: string];

const CHOICES: Record<string, Record<string, Partial<Mapping>>> = {
  calendar: { mmwr: { calendar: "mmwr" }, iso: { calendar: "iso" } },
  order: { dmy: { dateOrder: "dmy" }, mdy: { dateOrder: "mdy" } },
  decimal: { point: { decimalMark: "." }, comma: { decimalMark: "," } },
  blank: { zero: { blankIsZero: true }, gap: { blankIsZero: false } },
  dates: {
    day: { dateMarks: "day" },
    "week-start": { dateMarks: "weekStart" },
    "week-end": { dateMarks: "weekEnd" },
    month: { dateMarks: "month" },
  },
};

const KEYS = [
  "place",
  "name",
  "date",
  "year",
  "week",
  "month",
  "issue",
  "add",
  "where:COLUMN",
  "covariate:NAME",
];

function splitAt(text: string): Assignment {
  const sign = text.indexOf("=");
  if (sign < 1) throw new UserError(`--map takes KEY=VALUE, but got ${quoted(text)}.`);
  return [text.slice(0, sign).trim(), text.slice(sign + 1).trim()];
}

/** Several may share one text, split by commas. */
export function parseAssignments(texts: readonly string[]): Assignment[] {
  return texts.flatMap((text) => text.split(/,(?=[^,=]+=)/).map(splitAt));
}

function assign(
  mapping: Mapping,
  [key, value]: Assignment,
  column: (name: string) => string,
): Mapping {
  if (Object.hasOwn(CHOICES, key)) {
    if (Object.hasOwn(CHOICES[key], value)) return { ...mapping, ...CHOICES[key][value] };
    throw new UserError(
      `--map ${key} is ${quoted(value)}, but must be ${keysOf(CHOICES[key]).join(" or ")}.`,
    );
  }
  if (key === "name") return { ...mapping, place: undefined, placeName: value };
  if (key === "place" || key === "date" || key === "issue")
    return { ...mapping, [key]: column(value) };
  if (key === "year" || key === "week" || key === "month")
    return { ...mapping, date: undefined, [key]: column(value) };
  if (key === "add") {
    const filters = mapping.filters?.filter((filter) => filter.column !== column(value));
    return { ...mapping, filters, addOver: [...(mapping.addOver ?? []), column(value)] };
  }
  if (FACT_NAMES.some((fact) => fact === key))
    return { ...mapping, facts: { ...mapping.facts, [key]: column(value) } };
  if (key.startsWith("where:")) {
    const filter = { column: column(key.slice(6)), values: [value] };
    return {
      ...mapping,
      filters: [
        filter,
        ...(mapping.filters ?? []).filter((other) => other.column !== filter.column),
      ],
    };
  }
  const measure = key.replace(/^covariate:/, "");
  if (measure === key && !baseOf(key)) {
    const known = [...KEYS, ...keysOf(CHOICES), ...FACT_NAMES, ...keysOf(MEASURES)].join(", ");
    throw new UserError(
      `--map has no key ${quoted(key)}. The keys are ${known}; a measure may end in _cumulative.`,
    );
  }
  const columns =
    value === "*"
      ? [MELTED.value]
      : column(value) !== value || !value.includes("+")
        ? [column(value)]
        : value.split("+").map(column);
  const others = mapping.measures.filter(
    (other) => other.measure !== measure && other.columns.join() !== columns.join(),
  );
  return { ...mapping, measures: [...others, { measure, columns }] };
}

/** The columns that an assignment needs a table to have. */
export function assignedColumn([key, value]: Assignment): string | undefined {
  if (Object.hasOwn(CHOICES, key) || key === "name") return undefined;
  if (key.startsWith("where:")) return key.slice(6);
  return value === "*" ? MELTED.value : value;
}

export function appliesTo(assignment: Assignment, header: readonly string[]): boolean {
  const name = assignedColumn(assignment);
  const has = (column: string): boolean => findColumn(header, column) !== undefined;
  return name === undefined || has(name) || name.split("+").every(has);
}

/** The mapping with those assignments made that name columns of this header. */
export function assignAll(
  mapping: Mapping,
  assignments: readonly Assignment[],
  header: readonly string[],
): Mapping {
  return assignments
    .filter((assignment) => appliesTo(assignment, header))
    .reduce(
      (result, assignment) =>
        assign(result, assignment, (name) => findColumn(header, name) ?? name),
      mapping,
    );
}
