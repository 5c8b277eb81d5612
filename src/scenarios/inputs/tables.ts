import type { Daily } from "../../data/daily.ts";
import type { BaseMeasure, Dataset, Note } from "../../data/dataset.ts";
import { Frame } from "../../data/frame.ts";
import { recognise } from "../../data/layouts/recognise.ts";
import { guessMapping } from "../../data/mapping/guess.ts";
import { hasTime } from "../../data/mapping/mapping.ts";
import { openTables } from "../../data/open-tables.ts";
import { joinDaily, locateNames, readWhole } from "../../data/read-daily.ts";
import type { Upload } from "../../data/read.ts";
import { isNumeric } from "../../data/table/numbers.ts";
import { findColumn, type Table } from "../../data/table/table.ts";
import { groupBy, range } from "../../math/arrays.ts";
import { UserError } from "../../math/user-error.ts";
import type { DayNumber } from "../../world/days.ts";

export const COUNTS: BaseMeasure[] = ["deaths", "cases", "admissions", "tests", "in_hospital"];

export interface Mandate {
  kind: string;
  start: DayNumber;
  /** NaN while it is in force. */
  end: DayNumber;
}

/** A value for each band of ages, by the age at which it starts. */
export type ByAge = [start: number, value: number][];

/** What is known of one place, besides its daily rows. */
export interface Extras {
  facts: Map<string, number>;
  mandates: Mandate[];
  pneumonia: { year: number; week: number; deaths: number }[];
  ages: ByAge;
}

export interface Tables {
  daily: Daily;
  /** In the order of the daily places. */
  extras: Extras[];
  fatality?: ByAge;
  /** Admissions for each death, up to a factor. */
  admissionRatios?: ByAge;
  /** The dates that suit these data, if they have their own. */
  dates?: [from: DayNumber, until: DayNumber];
}

export const noExtras = (): Extras => ({ facts: new Map(), mandates: [], pneumonia: [], ages: [] });

/** Reads the rows of one place. */
type PlaceReader = (extras: Extras, rows: number[]) => void;

const named = ({ header }: Table, pattern: RegExp): string | undefined =>
  header.find((name) => pattern.test(name));
const has = ({ header }: Table, ...names: string[]): boolean =>
  names.every((name) => findColumn(header, name) !== undefined);

/** Undefined for a table of daily rows. */
function placeReader(table: Table, frame: () => Frame): PlaceReader | undefined {
  const pneumonia = named(table, /pneumonia/i);
  if (has(table, "mandate", "start")) {
    const [kinds, starts, ends] = [
      frame().texts("mandate"),
      frame().days("start"),
      has(table, "end") ? frame().days("end") : [],
    ];
    return ({ mandates }, rows) =>
      mandates.push(
        ...rows.map((row) => ({ kind: kinds[row], start: starts[row], end: ends[row] ?? NaN })),
      );
  }
  if (pneumonia !== undefined && has(table, "year", "week")) {
    const [years, weeks, deaths] = ["year", "week", pneumonia].map((name) => frame().numbers(name));
    return (extras, rows) =>
      (extras.pneumonia = rows.map((row) => ({
        year: years[row],
        week: weeks[row],
        deaths: deaths[row],
      })));
  }
  if (has(table, "age_start", "population")) {
    const [starts, people] = [frame().numbers("age_start"), frame().numbers("population")];
    return (extras, rows) => (extras.ages = rows.map((row) => [starts[row], people[row]]));
  }
  if (recognise(table.name, table.header) || hasTime(guessMapping(table))) return undefined;
  const columns = table.header
    .filter((_, i) => table.sample.some((row) => isNumeric(row[i])))
    .map((name) => [name, frame().numbers(name)] as const);
  return ({ facts }, [row]) =>
    columns.forEach(
      ([name, values]) => Number.isFinite(values[row]) && facts.set(name, values[row]),
    );
}

function byAge(frame: Frame, values: number[]): ByAge {
  return frame
    .numbers("age_start")
    .map((start, row): ByAge[0] => [start, values[row]])
    .toSorted(([a], [b]) => a - b);
}

/** Each table is known by its columns. See docs/scenarios.md. */
export async function readTables(upload: Upload): Promise<Tables> {
  const notes: Note[] = [];
  const parts: Dataset[] = [];
  const readers: { names: string[]; read: PlaceReader; file: string }[] = [];
  const curves: Pick<Tables, "fatality" | "admissionRatios"> = {};
  for (const { table } of await openTables(upload.files, notes, upload.options.encoding)) {
    let opened: Frame | undefined;
    const frame = (): Frame => (opened ??= new Frame(table, notes));
    const ifr = named(table, /^ifr.*brazeau/i) ?? named(table, /^ifr/i);
    if (ifr !== undefined && has(table, "age_start")) {
      curves.fatality = byAge(frame(), frame().numbers(ifr));
      if (!curves.fatality.every(([, ratio]) => ratio >= 0 && ratio <= 1))
        throw new UserError(`${table.name}: every value of ${ifr} must be a fraction from 0 to 1.`);
      notes.push({
        kind: "assumed",
        text: `The fatality ratio by age is ${ifr}, in place of IHME's unpublished curve.`,
      });
    } else if (has(table, "age_start", "hospitalisation_rate_ratio", "death_rate_ratio")) {
      const deaths = frame().numbers("death_rate_ratio");
      curves.admissionRatios = byAge(
        frame(),
        frame()
          .numbers("hospitalisation_rate_ratio")
          .map((ratio, row) => ratio / deaths[row]),
      );
    } else {
      const read = placeReader(table, frame);
      if (read)
        readers.push({
          read,
          file: table.name,
          names: frame().texts(guessMapping(table).place ?? table.header[0]),
        });
      else parts.push(readWhole(table, upload, COUNTS));
    }
  }
  if (parts.length === 0)
    throw new UserError(
      "There is no table of daily deaths, with the columns place, date and deaths.",
    );
  const daily = await joinDaily(parts);
  const extras = daily.places.map(noExtras);
  for (const { names, read, file } of readers) {
    const locations = await locateNames(names);
    const matched = [...groupBy(range(names.length), (row) => names[row])].filter(
      ([name, rows]) => {
        const l = daily.places.findIndex(
          (place) =>
            place.name === name || (place.id !== undefined && place.id === locations.get(name)?.id),
        );
        if (l >= 0) read(extras[l], rows);
        return l >= 0;
      },
    );
    if (matched.length === 0)
      notes.push({
        kind: "warning",
        text: `${file} names none of the places that have daily rows, so it was not used.`,
      });
  }
  return { ...curves, extras, daily: { ...daily, notes: [...notes, ...daily.notes] } };
}
