import { type ReactNode, useId } from "react";

interface Props<Value extends string> {
  legend: string;
  value: Value;
  options: readonly { value: Value; label: ReactNode; aside?: string }[];
  onChange: (value: Value) => void;
  /** A list under its legend, or a row of segments with the legend for screen readers only. */
  look?: "choices" | "segments";
}

export function Choices<Value extends string>({
  legend,
  value,
  options,
  onChange,
  look = "choices",
}: Props<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className={look}>
      <legend className={look === "choices" ? "eyebrow" : "unseen"}>{legend}</legend>
      <div>
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name}
              value={option.value}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
            {option.aside && <code className="aside">{option.aside}</code>}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
