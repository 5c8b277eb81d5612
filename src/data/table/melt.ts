import type { Column, Table } from "./table.ts";

/** The two columns that melting adds. */
export const MELTED = { heading: "Column heading", value: "Cell value" } as const;

/** A wide table as a long one: a row for each cell of the `spread` columns. */
export function melt(table: Table, spread: readonly string[]): Table {
  const isSpread = new Set(spread);
  const kept = table.header.filter((name) => !isSpread.has(name));
  const cell = (cells: string[], name: string): string => cells[table.header.indexOf(name)];
  return {
    name: table.name,
    separator: table.separator,
    header: [...kept, MELTED.heading, MELTED.value],
    sample: table.sample
      .slice(0, 10)
      .flatMap((cells) =>
        spread
          .slice(-20)
          .map((name) => [...kept.map((k) => cell(cells, k)), name, cell(cells, name)]),
      ),
    select(names, notes) {
      const wide = table.select(
        [...names.filter((n) => n !== MELTED.heading && n !== MELTED.value), ...spread],
        notes,
      );
      const rows = wide.rows * spread.length;
      const wideRow = (row: number): number => Math.floor(row / spread.length);
      function column(name: string): Column {
        const codes = new Int32Array(rows);
        if (name === MELTED.heading)
          return { name, texts: [...spread], codes: codes.map((_, row) => row % spread.length) };
        if (name !== MELTED.value) {
          const source = wide.column(name);
          return { ...source, codes: codes.map((_, row) => source.codes[wideRow(row)]) };
        }
        const texts: string[] = [];
        spread.forEach((heading, i) => {
          const source = wide.column(heading);
          for (let row = 0; row < wide.rows; row++)
            codes[row * spread.length + i] = texts.length + source.codes[row];
          for (const text of source.texts) texts.push(text);
        });
        return { name, texts, codes };
      }
      const columns = new Map(names.map((name) => [name, column(name)]));
      return {
        rows,
        column: (name) => columns.get(name) as Column,
        fileRow: (row) => wide.fileRow(wideRow(row)),
      };
    },
  };
}
