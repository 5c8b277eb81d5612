export type Cell = string | number | undefined;

/** A spreadsheet runs text that starts with one of these. An apostrophe in front keeps it text. */
const FORMULA = /^[\s]*[=+\-@＝＋－＠]/;

function csvCell(cell: Cell): string {
  if (typeof cell !== "string")
    return cell === undefined || !Number.isFinite(cell) ? "" : String(cell);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of RFC 4180, ended by a line feed. A gap is an empty cell. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}

export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map(csvLine).join("");
}
