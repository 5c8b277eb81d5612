import { type ReactNode, useId, useState } from "react";
import { type DayNumber, isoDate, parseIsoDate } from "../../world/days.ts";

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  hint?: string;
}

interface TextProps extends FieldProps<string> {
  type?: "text" | "date";
  placeholder?: string;
  /** For screen readers only. */
  unseenLabel?: boolean;
  /** What is wrong with a text, if anything. */
  check?: (text: string) => string | undefined;
}

/** Reports its text on Enter or on leaving it, and only if that passes the check. */
export function TextField({
  label,
  value,
  onChange,
  hint,
  check,
  type = "text",
  placeholder,
  unseenLabel,
}: TextProps): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  function commit(): void {
    if (draft === undefined) return;
    const complaint = check?.(draft.trim());
    setError(complaint);
    if (complaint !== undefined) return;
    setDraft(undefined);
    if (draft.trim() !== value) onChange(draft.trim());
  }
  return (
    <div className="field">
      <label htmlFor={id} className={unseenLabel ? "unseen" : undefined}>
        {label}
      </label>
      <input
        id={id}
        type={type}
        value={draft ?? value}
        placeholder={placeholder}
        aria-invalid={error !== undefined}
        aria-describedby={(error ?? hint) ? `${id}-hint` : undefined}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === "Enter" && commit()}
      />
      {(error ?? hint) && (
        <span id={`${id}-hint`} className={error ? "error" : "hint"} role={error && "alert"}>
          {error ?? hint}
        </span>
      )}
    </div>
  );
}

export function parseTyped(text: string): number {
  return text === "" ? NaN : Number(text.replace("−", "-"));
}

interface NumberProps extends FieldProps<number> {
  limits: readonly [number, number];
  whole?: boolean;
}

export function NumberField({
  value,
  onChange,
  limits: [least, most],
  whole,
  ...rest
}: NumberProps): ReactNode {
  const check = (text: string): string | undefined => {
    const number = parseTyped(text);
    return number >= least && number <= most && (!whole || Number.isInteger(number))
      ? undefined
      : `Enter a ${whole ? "whole " : ""}number from ${least} to ${most}.`;
  };
  const shown = String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
  return (
    <TextField
      {...rest}
      value={shown}
      check={check}
      onChange={(text) => onChange(parseTyped(text))}
    />
  );
}

export function DateField({
  value,
  onChange,
  ...rest
}: FieldProps<DayNumber | undefined>): ReactNode {
  return (
    <TextField
      {...rest}
      type="date"
      value={value === undefined ? "" : isoDate(value)}
      check={(text) =>
        text === "" || parseIsoDate(text) !== undefined ? undefined : "Enter a date."
      }
      onChange={(text) => onChange(parseIsoDate(text))}
    />
  );
}

interface SelectProps<Value extends string> extends FieldProps<Value> {
  options: readonly (readonly [value: Value, label: string])[];
  inline?: boolean;
}

export function SelectField<Value extends string>({
  label,
  value,
  onChange,
  hint,
  options,
  inline,
}: SelectProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className={inline ? "field inline" : "field"}>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      {hint && (
        <span id={`${id}-hint`} className="hint">
          {hint}
        </span>
      )}
    </div>
  );
}

export function Checkbox({
  label,
  value,
  onChange,
  name,
}: FieldProps<boolean> & { name?: string }): ReactNode {
  // It answers the click at once, though the value may come back from a worker.
  const [clicked, setClicked] = useState<{ from: boolean }>();
  if (clicked && clicked.from !== value) setClicked(undefined);
  return (
    <label className="check">
      <input
        type="checkbox"
        aria-label={name}
        checked={clicked ? !value : value}
        onChange={(event) => {
          setClicked(clicked ? undefined : { from: value });
          onChange(event.target.checked);
        }}
      />
      {label}
    </label>
  );
}

export function SeedField(props: Pick<FieldProps<number>, "value" | "onChange">): ReactNode {
  return (
    <NumberField
      {...props}
      whole
      label="Seed"
      hint="The same seed gives the same result."
      limits={[0, 2 ** 32 - 1]}
    />
  );
}
