import { UserError } from "../../math/user-error.ts";
import { baseOf, MEASURES } from "../dataset.ts";
import { type DecimalMark, parseNumber, weighDecimalMark } from "../table/numbers.ts";
import type { Column } from "../table/table.ts";
import { counted, quoted } from "../wording.ts";
import { cellError, type Context } from "./context.ts";
import type { MeasureMapping } from "./mapping.ts";

/** What weather services write for a missing value. */
const FILL_VALUE = -999;

/** From the column if it shows the mark, then from the rest of the table, then from convention. */
export function decimalMarkOf(
  { table, mapping, note }: Context,
  column: Column,
  isCount: boolean,
): DecimalMark {
  if (mapping.decimalMark) return mapping.decimalMark;
  const { mark, doubtful } = weighDecimalMark(column.texts);
  if (mark !== undefined || doubtful === undefined) return mark ?? ".";
  const elsewhere = weighDecimalMark(table.sample.flat()).mark;
  if (elsewhere) return elsewhere;
  if (table.separator !== ";" && doubtful.includes(".")) return ".";
  if (table.separator !== ";" && isCount) {
    note("assumed", `the comma in ${quoted(doubtful)} (${column.name}) separates thousands.`);
    return ".";
  }
  throw new UserError(
    `${table.name}, column ${quoted(column.name)}: ${quoted(doubtful)} is ambiguous, as its mark may be a decimal mark or separate thousands. Say which is the decimal mark (--map decimal=point or decimal=comma).`,
  );
}

/** A measure's value in each row of the table: NaN in gaps, and outside `rows`. */
export function readValues(
  context: Context,
  mapped: MeasureMapping,
  rows: readonly number[],
): Float64Array {
  const { selection, mapping, note } = context;
  const base = baseOf(mapped.measure);
  const values = new Float64Array(selection.rows).fill(NaN);
  const gaps = new Uint16Array(selection.rows);
  const hidden: number[] = [];
  for (const name of mapped.columns) {
    const column = selection.column(name);
    const mark = decimalMarkOf(
      context,
      column,
      base !== undefined && MEASURES[base].kind !== "rate",
    );
    const parsed = column.texts.map((text) => parseNumber(text, mark));
    for (const row of rows) {
      const value = parsed[column.codes[row]];
      if (typeof value === "number" && (base || value !== FILL_VALUE))
        values[row] = (values[row] || 0) + value;
      else if (value === "suppressed") hidden.push(row);
      else if (value === "unreadable")
        throw cellError(
          context,
          column,
          row,
          "is not a number. Correct it, or leave the cell empty.",
        );
      else gaps[row]++;
    }
  }

  const [left, right] = (mapped.zeroWhenEqual ?? []).map((name) => selection.column(name));
  const numberIn = ({ texts, codes }: Column, row: number): number =>
    Number(parseNumber(texts[codes[row]]));
  let zeros = 0;
  let partial = 0;
  let missing = 0;
  for (const row of rows) {
    if (gaps[row] === 0) continue;
    if (gaps[row] < mapped.columns.length) partial++;
    else if (mapping.blankIsZero || (left && numberIn(left, row) === numberIn(right, row))) {
      values[row] = 0;
      zeros++;
    } else missing++;
  }
  for (const row of hidden) values[row] = NaN;

  const of = `of ${mapped.measure}`;
  if (missing > 0)
    note("dropped", `${counted(missing, "value")} ${of} not reported: gaps, not zeros.`);
  if (hidden.length > 0)
    note(
      "dropped",
      `${counted(hidden.length, "value")} ${of} suppressed by the publisher: gaps, not zeros.`,
    );
  if (zeros > 0)
    note(
      "assumed",
      `${counted(zeros, "blank")} ${of} read as 0${left ? `, as ${left.name} equals ${right.name}` : ""}.`,
    );
  if (partial > 0)
    note(
      "assumed",
      `in ${counted(partial, "row")} some parts ${of} are blank, and the rest were added.`,
    );
  return values;
}
