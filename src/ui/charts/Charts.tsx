import type { ComponentType, ReactNode } from "react";
import { Chart } from "./Chart.tsx";
import type { Figure } from "./figure.ts";

/** Side by side where there is room. */
export function Charts({
  figures,
  as: Each = Chart,
}: {
  figures: readonly Figure[];
  as?: ComponentType<{ figure: Figure }>;
}): ReactNode {
  return (
    <div className="columns">
      {figures.map((figure) => (
        <Each key={figure.title} figure={figure} />
      ))}
    </div>
  );
}
