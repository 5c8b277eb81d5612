import { type KeyboardEvent, type ReactNode, useId } from "react";

interface Props<Name extends string> {
  label: string;
  tabs: readonly (readonly [name: Name, title: string])[];
  selected: Name;
  onSelect: (name: Name) => void;
  children: ReactNode;
}

export function Tabs<Name extends string>({
  label,
  tabs,
  selected,
  onSelect,
  children,
}: Props<Name>): ReactNode {
  const id = useId();
  function onKeyDown(event: KeyboardEvent, from: number): void {
    const to = { ArrowRight: from + 1, ArrowLeft: from - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const [name] = tabs[(to + tabs.length) % tabs.length];
    onSelect(name);
    document.getElementById(`${id}-${name}`)?.focus();
  }
  return (
    <>
      <div role="tablist" aria-label={label}>
        {tabs.map(([name, title], i) => (
          <button
            key={name}
            id={`${id}-${name}`}
            role="tab"
            aria-selected={name === selected}
            aria-controls={`${id}-panel`}
            tabIndex={name === selected ? 0 : -1}
            onClick={() => onSelect(name)}
            onKeyDown={(event) => onKeyDown(event, i)}
          >
            {title}
          </button>
        ))}
      </div>
      <div
        id={`${id}-panel`}
        role="tabpanel"
        aria-labelledby={`${id}-${selected}`}
        className="stack"
      >
        {children}
      </div>
    </>
  );
}
