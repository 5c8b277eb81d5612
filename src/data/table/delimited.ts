import Papa from "papaparse";
import { groupBy } from "../../math/arrays.ts";
import { UserError } from "../../math/user-error.ts";
import { type Grid, TOP_ROWS } from "./grid.ts";

const SEPARATORS = [",", ";", "\t", "|"];
const SAMPLE_CHARACTERS = 1 << 16;
const CHUNK_CHARACTERS = 1 << 18;

/** The separator that cuts the most rows into one same number of cells, and the more cells the better. */
function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((delimiter) => {
    if (!sample.includes(delimiter)) return 0;
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: 40 });
    const byWidth = [...groupBy(data, (row) => row.length)];
    return Math.max(...byWidth.map(([width, rows]) => rows.length ** 2 * Math.log(width)));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

export function delimitedGrid(name: string, raw: string): Grid {
  let text = raw.includes("\r") ? raw.replace(/\r\n?/g, "\n") : raw;
  const delimiter = /^"?sep=(.)"?\n/i.exec(text)?.[1].replace('"', ",") ?? findSeparator(text);
  if (
    new RegExp(`^[^"]*("[^"]*"[^"]*)*?[${delimiter.replace(/[\\\]^]/, "\\$&")}] "`).test(
      text.slice(0, 2000),
    )
  ) {
    text = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  }
  const options = { delimiter, newline: "\n" } as const;

  const top: string[][] = [];
  const starts = [0];
  Papa.parse<string[]>(text.slice(0, 16 * SAMPLE_CHARACTERS), {
    ...options,
    preview: TOP_ROWS,
    fastMode: false,
    step({ data, meta }) {
      top.push(data);
      starts.push(meta.cursor);
    },
  });

  function forEachRow(first: number, visit: (cells: string[], row: number) => void): void {
    let row = first;
    Papa.parse<string[]>(text.slice(starts[first]), {
      ...options,
      chunkSize: CHUNK_CHARACTERS,
      chunk({ data, errors }: Papa.ParseResult<string[]>) {
        const broken = errors.find(
          (error) => error.type === "Quotes" && (error.row ?? 0) < data.length,
        );
        if (broken) {
          throw new UserError(
            `${name}, row ${row + (broken.row ?? 0) + 1}: a quotation mark is not closed. Mend that row, or download the file again.`,
          );
        }
        for (const cells of data) visit(cells, row++);
      },
    } as Papa.ParseConfig<string[]>);
  }

  return { name, top, forEachRow, separator: delimiter, endsOpen: !text.endsWith("\n") };
}
