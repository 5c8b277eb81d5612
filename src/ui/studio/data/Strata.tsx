import type { ReactNode } from "react";
import { columnsOf } from "../../../data/mapping/mapping.ts";
import { isNumeric } from "../../../data/table/numbers.ts";
import { unique } from "../../../math/arrays.ts";
import { SelectField } from "../../controls/fields.tsx";
import type { FormProps } from "./mapping-fields.tsx";

/** Stands for adding a stratum's rows, among the values that could be kept. */
const ADD_ROWS = "\n";

export function Strata({ source: { header, sample }, mapping, onChange }: FormProps): ReactNode {
  const { filters = [], addOver = [] } = mapping;
  const used = new Set(columnsOf({ ...mapping, filters: [], addOver: [] }));
  const strata = header.flatMap((column, i) => {
    const filter = filters.find((each) => each.column === column);
    const values = unique([
      ...sample.map((cells) => cells[i]),
      ...(filter?.values.slice(0, 1) ?? []),
    ]).filter(Boolean);
    const isStratum =
      filter !== undefined ||
      addOver.includes(column) ||
      (values.length > 1 &&
        values.length <= 30 &&
        (!values.every(isNumeric) || /age|sex|group|type|strat/i.test(column)));
    return !used.has(column) && isStratum
      ? [
          {
            column,
            values,
            chosen: addOver.includes(column) ? ADD_ROWS : (filter?.values[0] ?? ""),
          },
        ]
      : [];
  });
  const choose = (column: string, value: string): void =>
    onChange({
      filters: [
        ...(value && value !== ADD_ROWS ? [{ column, values: [value] }] : []),
        ...filters.filter((each) => each.column !== column),
      ],
      addOver: [
        ...addOver.filter((each) => each !== column),
        ...(value === ADD_ROWS ? [column] : []),
      ],
    });
  if (strata.length === 0) return null;
  return (
    <>
      <h3>Strata</h3>
      <div className="fields">
        {strata.map(({ column, values, chosen }) => (
          <SelectField
            key={column}
            label={column}
            value={chosen}
            options={[
              ["", "Ignore this column"],
              [ADD_ROWS, "Add its rows together"],
              ...values.map((value) => [value, `Only ${value}`] as const),
            ]}
            onChange={(value) => choose(column, value)}
          />
        ))}
      </div>
    </>
  );
}
