import type { ReactNode } from "react";
import { FACT_NAMES, type FactName, type Mapping } from "../../../data/mapping/mapping.ts";
import type { Source } from "../../../data/read.ts";
import { Checkbox, SelectField, TextField } from "../../controls/fields.tsx";

export interface FormProps {
  source: Source;
  mapping: Mapping;
  onChange: (change: Partial<Mapping>) => void;
}

const TIME_KINDS = [
  ["date", "A date"],
  ["week", "A year and week"],
  ["month", "A month"],
  ["none", "None: a list of places"],
] as const;

const FACT_LABELS: Record<FactName, string> = {
  code: "Code",
  population: "Population",
  latitude: "Latitude",
  longitude: "Longitude",
  zone: "Time zone",
  group: "Group",
};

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
function OptionField<Value extends string>(props: {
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

function TimeFields({ source: { header }, mapping, onChange }: FormProps): ReactNode {
  const kind =
    (["date", "week", "month"] as const).find((each) => mapping[each] !== undefined) ?? "none";
  const cleared = { date: undefined, year: undefined, week: undefined, month: undefined };
  return (
    <div className="fields">
      <SelectField
        label="Time is given as"
        value={kind}
        options={TIME_KINDS}
        onChange={(chosen) =>
          onChange(
            chosen === "none" ? { ...cleared, measures: [] } : { ...cleared, [chosen]: header[0] },
          )
        }
      />
      {kind !== "none" && (
        <ColumnField
          label={`Column of the ${kind}`}
          header={header}
          value={mapping[kind]}
          onChange={(column) => onChange({ [kind]: column })}
        />
      )}
      {(kind === "week" || kind === "month") && (
        <ColumnField
          label="Column of the year"
          header={header}
          none={kind === "week" ? "In the week’s column" : "Any year"}
          value={mapping.year}
          onChange={(year) => onChange({ year })}
        />
      )}
      {kind === "week" && (
        <SelectField
          label="Calendar"
          value={mapping.calendar ?? "mmwr"}
          options={[
            ["mmwr", "MMWR (from Sunday)"],
            ["iso", "ISO (from Monday)"],
          ]}
          onChange={(calendar) => onChange({ calendar })}
        />
      )}
      {kind === "date" && (
        <>
          <OptionField
            label="03/04/2020 means"
            value={mapping.dateOrder}
            options={[
              ["dmy", "3 April"],
              ["mdy", "March 4"],
            ]}
            onChange={(dateOrder) => onChange({ dateOrder })}
          />
          <OptionField
            label="A date stands for"
            value={mapping.dateMarks}
            options={[
              ["day", "That day"],
              ["weekStart", "The week it starts"],
              ["weekEnd", "The week it ends"],
              ["month", "Its month"],
            ]}
            onChange={(dateMarks) => onChange({ dateMarks })}
          />
        </>
      )}
    </div>
  );
}

export function MappingForm(props: FormProps): ReactNode {
  const {
    source: { header },
    mapping,
    onChange,
  } = props;
  return (
    <>
      <div className="fields">
        <ColumnField
          label="Column of the place"
          header={header}
          none="None: one place"
          value={mapping.place}
          onChange={(place) => onChange({ place })}
        />
        {mapping.place === undefined && (
          <TextField
            label="Name of the place"
            value={mapping.placeName ?? ""}
            onChange={(name) => onChange({ placeName: name || undefined })}
          />
        )}
        <OptionField
          label="Decimal mark"
          value={mapping.decimalMark}
          options={[
            [".", "Point: 1,234.5"],
            [",", "Comma: 1.234,5"],
          ]}
          onChange={(decimalMark) => onChange({ decimalMark })}
        />
      </div>
      <TimeFields {...props} />
      <Checkbox
        label="Blank cells, X and NA mean 0"
        value={mapping.blankIsZero ?? false}
        onChange={(blankIsZero) => onChange({ blankIsZero })}
      />
      <details>
        <summary>Facts about places, and revisions</summary>
        <div className="fields">
          {FACT_NAMES.map((fact) => (
            <ColumnField
              key={fact}
              label={FACT_LABELS[fact]}
              header={header}
              none="None"
              value={mapping.facts?.[fact]}
              onChange={(column) => onChange({ facts: { ...mapping.facts, [fact]: column } })}
            />
          ))}
          <ColumnField
            label="Date of publication"
            header={header}
            none="None"
            value={mapping.issue}
            onChange={(issue) => onChange({ issue })}
          />
        </div>
      </details>
    </>
  );
}
