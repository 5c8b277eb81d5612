import type { ReactNode } from "react";
import { Checkbox } from "../controls/fields.tsx";

interface Props<Name extends string> {
  legend: string;
  options: readonly (readonly [name: Name, label: string])[];
  chosen: readonly Name[];
  /** Gives the names in the order of `options`. */
  onChange: (chosen: Name[]) => void;
}

export function CheckList<Name extends string>({
  legend,
  options,
  chosen,
  onChange,
}: Props<Name>): ReactNode {
  const toggle = (toggled: Name, isOn: boolean): void =>
    onChange(
      options
        .map(([name]) => name)
        .filter((name) => (name === toggled ? isOn : chosen.includes(name))),
    );
  return (
    <fieldset className="check-list wraps">
      <legend className="eyebrow">{legend}</legend>
      {options.map(([name, label]) => (
        <Checkbox
          key={name}
          label={label}
          value={chosen.includes(name)}
          onChange={(isOn) => toggle(name, isOn)}
        />
      ))}
    </fieldset>
  );
}
