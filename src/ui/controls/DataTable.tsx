import { type ReactNode, useState } from "react";
import { formatCount } from "../../data/wording.ts";

interface Props {
  label: string;
  header: readonly string[];
  rows: readonly (readonly ReactNode[])[];
  /** The columns to align as numbers. By default, those whose first cell is one. */
  numeric?: readonly number[];
}

const PAGE_ROWS = 200;

export function DataTable({ label, header, rows, numeric }: Props): ReactNode {
  const [shown, setShown] = useState(PAGE_ROWS);
  const classOf = (column: number): string | undefined =>
    (numeric?.includes(column) ?? typeof rows[0]?.[column] === "number") ? "numeric" : undefined;
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {header.map((name, column) => (
              <th key={column} scope="col" className={classOf(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {Number.isNaN(cell) ? "" : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button className="quiet" onClick={() => setShown(shown * 4)}>
          Show more of {formatCount(rows.length)} rows
        </button>
      )}
    </div>
  );
}

/** A header and then rows, each a name followed by figures. */
export function TextTable({
  label,
  rows: [header, ...rows],
}: {
  label: string;
  rows: string[][];
}): ReactNode {
  return (
    <DataTable label={label} header={header} rows={rows} numeric={header.map((_, i) => i + 1)} />
  );
}
