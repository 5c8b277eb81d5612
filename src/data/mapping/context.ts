import { UserError } from "../../math/user-error.ts";
import type { Note } from "../dataset.ts";
import { cellAt, type Column, type Selection, type Table } from "../table/table.ts";
import { quoted } from "../wording.ts";
import type { Mapping } from "./mapping.ts";

/** What each step of applying a mapping works from. */
export interface Context {
  table: Table;
  mapping: Mapping;
  selection: Selection;
  note(kind: Note["kind"], text: string): void;
}

/** An error that names the file, the row, the column and what stands there. */
export function cellError(
  { table, selection }: Context,
  column: Column,
  row: number,
  complaint: string,
): UserError {
  const text = cellAt(column, row);
  const where = `${table.name}, row ${selection.fileRow(row)}, column ${quoted(column.name)}`;
  return new UserError(`${where}: ${text === "" ? "an empty cell" : quoted(text)} ${complaint}`);
}
