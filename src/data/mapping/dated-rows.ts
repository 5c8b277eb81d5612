import { unique } from "../../math/arrays.ts";
import { isNumeric } from "../table/numbers.ts";
import { cellAt } from "../table/table.ts";
import { counted, listed } from "../wording.ts";
import { cellError, type Context } from "./context.ts";
import { NO_SUCH_WEEK, type Times } from "./times.ts";

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|all)\b/i;

/** Leaves out rows that are plainly not data: blanks, units, footnotes and totals. Any other without a date is an error. */
export function datedRows(
  context: Context,
  rows: number[],
  times: Times,
  placeAt: (row: number) => string,
): number[] {
  const { selection, mapping } = context;
  const valueColumns = mapping.measures.flatMap(({ columns }) =>
    columns.map((name) => selection.column(name)),
  );
  const isDated = (row: number): boolean => Number.isFinite(times.days[row]);
  const last = rows.findLast(isDated) ?? Infinity;
  const skipped: string[] = [];
  const kept = rows.filter((row) => {
    const hasValue = (): boolean => valueColumns.some((column) => isNumeric(cellAt(column, row)));
    if (isDated(row)) {
      if (placeAt(row) !== "") return true;
      if (!hasValue()) return false;
      throw cellError(
        context,
        selection.column(mapping.place ?? ""),
        row,
        "names no place. Fill it in, or remove the row.",
      );
    }
    if (times.days[row] === NO_SUCH_WEEK) return false;
    const [column, expected] = times.blame(row);
    const text = cellAt(column, row);
    const isTotal =
      TOTAL.test(text) ||
      TOTAL.test(placeAt(row)) ||
      (row > last && (text === "" || placeAt(row) === ""));
    if (hasValue() && !isTotal)
      throw cellError(context, column, row, `is not ${expected}. Correct it, or remove the row.`);
    if (text !== "" || hasValue()) skipped.push(String(selection.fileRow(row)));
    return false;
  });
  if (skipped.length > 0) {
    const numbers = unique(skipped);
    context.note(
      "dropped",
      `${counted(numbers.length, "row")} with no date, such as a total or a footnote (row ${listed(numbers)}).`,
    );
  }
  return kept;
}
