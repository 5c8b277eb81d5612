import { messageOf, UserError } from "../../math/user-error.ts";
import type { InputFile } from "../files/unpack.ts";
import { cellOf, type Grid, gridOfRows } from "./grid.ts";

function textOf(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "" : value.toISOString().slice(0, 10);
  return cellOf(value);
}

/** A grid for each sheet that holds anything. */
export async function workbookGrids({ name, bytes }: InputFile): Promise<Grid[]> {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch((error: unknown) => {
    throw new UserError(
      `${name} is a damaged Excel workbook (${messageOf(error)}). Save it again, or as CSV.`,
    );
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length === 0)
    throw new UserError(`${name} is empty: none of its sheets has any cells.`);
  return filled.map(({ sheet, data }) =>
    gridOfRows(
      filled.length > 1 ? `${name}/${sheet}` : name,
      data.map((row) => row.map(textOf)),
    ),
  );
}
