import { UserError } from "../../math/user-error.ts";
import type { Note } from "../dataset.ts";
import { MOST_COLUMNS } from "../limits.ts";
import { listed, quoted } from "../wording.ts";
import { type Grid, keyOf, tidy } from "./grid.ts";

/** A column's distinct texts, and for each row which of them it holds. Each text is then parsed once. */
export interface Column {
  name: string;
  texts: string[];
  codes: ArrayLike<number>;
}

export interface Selection {
  rows: number;
  column(name: string): Column;
  /** The row's number in the file, for messages. */
  fileRow(row: number): number;
}

export interface Table {
  name: string;
  /** Distinct and never blank. */
  header: string[];
  /** The first rows under the header. */
  sample: string[][];
  separator?: string;
  /** Reads these columns whole, in one pass. */
  select(names: readonly string[], notes: Note[]): Selection;
}

/** The header's own spelling of a column's name, whatever its case and punctuation. */
export function findColumn(header: readonly string[], name: string): string | undefined {
  const key = keyOf(name);
  return header.includes(name) ? name : header.find((column) => keyOf(column) === key);
}

export function requireColumn(
  { name: file, header }: Pick<Table, "name" | "header">,
  name: string,
): string {
  const found = findColumn(header, name);
  if (found !== undefined) return found;
  throw new UserError(
    `${file} has no column ${quoted(name)}. Its columns are ${listed(header.map(quoted), 12)}.`,
  );
}

export function requireRows({ name, sample }: Table): void {
  if (sample.length === 0)
    throw new UserError(`${name} has a header and no rows of data. Download it again.`);
}

export function cellAt({ texts, codes }: Column, row: number): string {
  return texts[codes[row]];
}

export function headerOf(cells: readonly string[]): string[] {
  const names = cells.map(tidy);
  const seen = new Set<string>();
  return names.slice(0, names.findLastIndex(Boolean) + 1).map((name, i) => {
    const distinct = name === "" ? `Column ${i + 1}` : seen.has(name) ? `${name} (${i + 1})` : name;
    seen.add(distinct);
    return distinct;
  });
}

class ColumnBuilder implements Column {
  readonly name: string;
  readonly texts: string[] = [];
  codes = new Int32Array(1024);
  #rows = 0;
  readonly #codeOf = new Map<string, number>();
  #lastCell: string | undefined;
  #lastCode = 0;

  constructor(name: string) {
    this.name = name;
  }

  add(cell: string): void {
    if (cell !== this.#lastCell) {
      let code = this.#codeOf.get(cell);
      if (code === undefined) this.#codeOf.set(cell, (code = this.texts.push(tidy(cell)) - 1));
      this.#lastCell = cell;
      this.#lastCode = code;
    }
    if (this.#rows === this.codes.length) {
      const filled = this.codes;
      this.codes = new Int32Array(2 * filled.length);
      this.codes.set(filled);
    }
    this.codes[this.#rows++] = this.#lastCode;
  }
}

export function tableOf(grid: Grid, headerRow: number): Table {
  const { name, separator } = grid;
  const header = headerOf(grid.top[headerRow]);
  const width = Math.max(header.length, grid.top[headerRow].length);
  if (header.length > MOST_COLUMNS)
    throw new UserError(`${name} has more than ${MOST_COLUMNS} columns.`);

  function select(names: readonly string[], notes: Note[]): Selection {
    const builders = new Map(names.map((column) => [column, new ColumnBuilder(column)]));
    const columns = [...builders.values()];
    const positions = columns.map((column) =>
      header.indexOf(requireColumn({ name, header }, column.name)),
    );
    let rows = 0;
    let lastWidth = width;
    grid.forEachRow(headerRow + 1, (cells, row) => {
      if (
        cells.length > width &&
        separator &&
        cells.slice(width).some((cell) => tidy(cell) !== "") &&
        /\d/.test(cells.join(""))
      ) {
        throw new UserError(
          `${name}, row ${row + 1} has ${cells.length} cells under a header of ${width}. Put any value that holds a ${quoted(separator)} in quotes.`,
        );
      }
      for (let i = 0; i < columns.length; i++) columns[i].add(cells[positions[i]] ?? "");
      lastWidth = cells.length;
      rows++;
    });
    if (grid.endsOpen && lastWidth > 1 && lastWidth < header.length) {
      const text = `${name} stops in the middle of row ${headerRow + rows + 1}, which was left out. The download may be incomplete.`;
      notes.push({ kind: "warning", text });
      rows--;
    }
    return {
      rows,
      column: (column) => builders.get(column) as Column,
      fileRow: (row) => headerRow + row + 2,
    };
  }

  const sample = grid.top
    .slice(headerRow + 1)
    .map((cells) => header.map((_, i) => tidy(cells[i] ?? "")))
    .filter((cells) => cells.some(Boolean));
  return { name, header, sample, separator, select };
}
