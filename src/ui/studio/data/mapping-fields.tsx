import type { ReactNode } from "react";
import type { Mapping } from "../../../data/mapping/mapping.ts";
import type { Source } from "../../../data/read.ts";
import { SelectField } from "../../controls/fields.tsx";

export interface FormProps {
  source: Source;
  mapping: Mapping;
  onChange: (change: Partial<Mapping>) => void;
}

interface ColumnProps {
  label: string;
  header: readonly string[];
  value: string | undefined;
  /** What choosing no column means, if that is allowed. */
  none?: string;
  onChange: (column: string | undefined) => void;
}

export function ColumnField({ header, value = "", none, onChange, label }: ColumnProps): ReactNode {
  const options = [
    ...(none ? [["", none] as const] : []),
    ...header.map((name) => [name, name] as const),
  ];
  return (
    <SelectField
      label={label}
      value={value}
      options={options}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}

/** A choice that may be left to the reader. */
export function OptionField<Value extends string>(props: {
  label: string;
  value: Value | undefined;
  options: [Value, string][];
  onChange: (value: Value | undefined) => void;
}): ReactNode {
  return (
    <SelectField<Value | "">
      label={props.label}
      value={props.value ?? ""}
      options={[["", "Tell from the file"], ...props.options]}
      onChange={(value) => props.onChange(value || undefined)}
    />
  );
}
