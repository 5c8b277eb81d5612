import { range, unique } from "../../math/arrays.ts";
import { UserError } from "../../math/user-error.ts";
import { keyOf } from "../table/grid.ts";
import { cellAt, type Column } from "../table/table.ts";
import { counted, listed, quoted } from "../wording.ts";
import type { Context } from "./context.ts";

/** Ignores case and punctuation, but for the signs that tell strata such as <5 and 5+ apart. */
function stratumKey(text: string): string {
  return keyOf(text) + text.replace(/[^<>≤≥+]/g, "");
}

export function rowsHolding(column: Column, value: string, rows: readonly number[]): number[] {
  const key = stratumKey(value);
  const matches = column.texts.map((text) => stratumKey(text) === key);
  return rows.filter((row) => matches[column.codes[row]]);
}

/** The rows that pass the mapping's filters. */
export function filterRows({ table, mapping, selection, note }: Context): number[] {
  let rows = range(selection.rows);
  for (const filter of mapping.filters ?? []) {
    const column = selection.column(filter.column);
    const present = unique(rows.map((row) => cellAt(column, row))).filter(Boolean);
    const value = filter.values.find((wanted) =>
      present.some((text) => stratumKey(text) === stratumKey(wanted)),
    );
    if (value === undefined) {
      if (present.length === 0) continue;
      throw new UserError(
        `${table.name}: no row has ${quoted(filter.values[0])} in column ${quoted(column.name)}. Choose one of ${listed(present.map(quoted), 8)} (--map "where:${column.name}=…").`,
      );
    }
    const kept = rowsHolding(column, value, rows);
    const others = present.filter((text) => stratumKey(text) !== stratumKey(value));
    if (others.length > 0) {
      note(
        "dropped",
        `kept the rows with ${column.name} = ${value}, and left out ${counted(rows.length - kept.length, "row")} (${listed(others, 4)}).`,
      );
    }
    rows = kept;
  }
  return rows;
}
