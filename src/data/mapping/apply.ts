import { groupBy } from "../../math/arrays.ts";
import { UserError } from "../../math/user-error.ts";
import { baseOf, type Dataset, type Note, type Series } from "../dataset.ts";
import { looksLikeDate, parseDate, weighDateOrder } from "../table/dates.ts";
import { melt } from "../table/melt.ts";
import { isNumeric } from "../table/numbers.ts";
import { cellAt, requireRows, type Table } from "../table/table.ts";
import { counted, listed, quoted } from "../wording.ts";
import type { Context } from "./context.ts";
import { datedRows } from "./dated-rows.ts";
import { Duplicates } from "./duplicates.ts";
import { filterRows, rowsHolding } from "./filters.ts";
import { columnsOf, hasTime, type Mapping } from "./mapping.ts";
import { readFacts, readPlaces } from "./places.ts";
import { readTimes, type Times } from "./times.ts";
import { readValues } from "./values.ts";

/** The table that the mapping's columns refer to. */
export function shapedTable(table: Table, { across, date }: Mapping): Table {
  if (across === undefined) return table;
  return melt(
    table,
    table.header.filter((name) => (across === "dates" ? looksLikeDate(name) : name !== date)),
  );
}

/** A number that grows with the time of publication. */
function issueReader({ mapping, selection }: Context): ((row: number) => number) | undefined {
  if (mapping.issue === undefined) return undefined;
  const column = selection.column(mapping.issue);
  const order = weighDateOrder(column.texts).order ?? mapping.dateOrder ?? "mdy";
  const stamps = column.texts.map((text) => {
    const [, hour = 0, minute = 0, half] = /(\d\d?):(\d\d)(?::\d\d)? ?([ap]m)?/i.exec(text) ?? [];
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    const day = parseDate(text, order);
    return day === undefined
      ? Number(text.replace(/\D/g, ""))
      : day + (hours + Number(minute) / 60) / 24;
  });
  return (row) => stamps[column.codes[row]];
}

function strataAdvice({ table, mapping }: Context): string {
  const used = new Set(columnsOf(mapping));
  const strata = table.header.filter(
    (name, i) =>
      !used.has(name) &&
      table.sample.some((cells) => cells[i] !== table.sample[0][i] && !isNumeric(cells[i])),
  );
  const which =
    strata.length > 0
      ? `a stratum column such as ${listed(strata.map(quoted), 3)}`
      : "the column that tells them apart";
  return `Keep one value of ${which} (--map where:COLUMN=VALUE), or add the rows (--map add=COLUMN).`;
}

/** Positives from a part with no count of tests would inflate the whole's positivity. */
function dropUnpairedParts(
  context: Context,
  values: Map<string, Float64Array>,
  wholes: Iterable<number[]>,
): void {
  const tests = values.get("tests");
  const positives = values.get("positives");
  if (!tests || !positives) return;
  let dropped = 0;
  for (const parts of wholes) {
    const unpaired = parts.filter((row) => Number.isNaN(tests[row] + positives[row]));
    if (unpaired.length === parts.length) continue;
    for (const row of unpaired) tests[row] = positives[row] = NaN;
    dropped += unpaired.length;
  }
  if (dropped > 0)
    context.note(
      "dropped",
      `${counted(dropped, "row")} with only one of tests and positives, in weeks where other rows have both.`,
    );
}

function readSeries(
  context: Context,
  rows: number[],
  times: Times,
  placeAt: (row: number) => string,
  partAt?: (row: number) => string,
): [Series[], Note[]] {
  const { mapping, selection } = context;
  const byMeasure = new Map(
    mapping.measures.map((mapped) => {
      const { where } = mapped;
      const own = where ? rowsHolding(selection.column(where.column), where.value, rows) : rows;
      return [mapped.measure, readValues(context, mapped, own)];
    }),
  );
  if (partAt && byMeasure.has("tests") && !mapping.measures.some(({ where }) => where)) {
    dropUnpairedParts(
      context,
      byMeasure,
      groupBy(rows, (row) => `${times.days[row]} ${placeAt(row)}`).values(),
    );
  }
  const duplicates = new Duplicates();
  const issueAt = issueReader(context);
  const series = [...groupBy(rows, placeAt)].flatMap(([place, own]) =>
    [...byMeasure].map(([measure, values]) => {
      const isReported = (row: number): boolean => !Number.isNaN(values[row]);
      const reported = own.every(isReported) ? own : own.filter(isReported);
      return duplicates.settle(
        { place, measure, period: times.period },
        { rows: reported, days: times.days, values, issueAt, partAt },
      );
    }),
  );
  return [
    series.filter(({ days }) => days.length > 0),
    duplicates.report(context.table.name, () => strataAdvice(context)),
  ];
}

export function applyMapping(source: Table, mapping: Mapping): Dataset {
  const table = shapedTable(source, mapping);
  const notes: Note[] = [];
  const selection = table.select(columnsOf(mapping), notes);
  const context: Context = {
    table,
    mapping,
    selection,
    note: (kind, text) => void notes.push({ kind, text: `${table.name}: ${text}` }),
  };
  requireRows(table);
  const twice = [...groupBy(mapping.measures, ({ measure }) => measure)].find(
    ([, all]) => all.length > 1,
  );
  if (twice)
    throw new UserError(
      `${table.name}: two columns are both mapped to ${twice[0]}. Change or remove one.`,
    );
  const placeAt = readPlaces(context);
  const partColumns = (mapping.addOver ?? []).map((name) => selection.column(name));
  const partAt = (row: number): string =>
    partColumns.map((column) => cellAt(column, row)).join("\n");
  const filtered = filterRows(context);
  if (
    mapping.measures.length === 0 &&
    !hasTime(mapping) &&
    Object.values(mapping.facts ?? {}).some(Boolean)
  ) {
    const places = readFacts(
      context,
      filtered.filter((row) => placeAt(row) !== ""),
      placeAt,
      partAt,
    );
    return { series: [], covariates: [], places, notes, defects: [] };
  }

  const times = readTimes(context);
  if (mapping.measures.length === 0) {
    throw new UserError(
      `${table.name} lacks a column with a measure that is known by name. Name one (--map cases=COLUMN; or tests, positives, deaths, admissions and others). Its columns are ${listed(table.header.map(quoted), 12)}.`,
    );
  }
  const rows = datedRows(context, filtered, times, placeAt);
  const [series, merges] = readSeries(
    context,
    rows,
    times,
    placeAt,
    partColumns.length > 0 ? partAt : undefined,
  );
  return {
    series: series.filter(({ measure }) => baseOf(measure)),
    covariates: series.filter(({ measure }) => !baseOf(measure)),
    places: readFacts(context, rows, placeAt, partAt),
    notes: [...notes, ...merges],
    defects: [],
  };
}
