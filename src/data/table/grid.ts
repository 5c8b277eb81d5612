/** Rows of cells as a file holds them, before its header is found. */
export interface Grid {
  name: string;
  /** The first rows. */
  top: string[][];
  /** Visits the rows from `first` on, without holding them all. */
  forEachRow(first: number, visit: (cells: string[], row: number) => void): void;
  separator?: string;
  /** Whether the text stops in the middle of a line, as a broken download does. */
  endsOpen?: boolean;
}

export const TOP_ROWS = 200;

export function gridOfRows(name: string, rows: string[][]): Grid {
  return {
    name,
    top: rows.slice(0, TOP_ROWS),
    forEachRow(first, visit) {
      for (let row = first; row < rows.length; row++) visit(rows[row], row);
    },
  };
}

// oxlint-disable-next-line no-control-regex -- terminal colour codes and other controls are what it removes
const UNPRINTABLE = /\x1b\[[\d;]*m|[\0-\x08\x0e-\x1f\x7f\u200b\ufeff]/g;

/** A cell as text: composed, trimmed, on one line, with no control characters. */
export function tidy(cell: string): string {
  if (/^[!-~]*$/.test(cell)) return cell;
  return cell.replace(UNPRINTABLE, "").replace(/\s+/g, " ").trim().normalize("NFC");
}

/** What is left of a name when case, spacing and punctuation are ignored. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A value of JSON or a workbook as text; empty if it is no scalar. */
export function cellOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean"
    ? String(value)
    : "";
}
