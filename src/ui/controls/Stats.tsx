import type { ReactNode } from "react";

export function Stats({
  items,
}: {
  items: readonly (readonly [label: string, value: ReactNode])[];
}): ReactNode {
  return (
    <dl className="stats">
      {items.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
