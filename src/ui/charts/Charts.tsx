import type { ReactNode } from "react";
import { Chart } from "./Chart.tsx";
import type { Figure } from "./figure.ts";

/** Side by side where there is room. */
export function Charts({ figures }: { figures: readonly Figure[] }): ReactNode {
  return (
    <div className="columns">
      {figures.map((figure) => (
        <Chart key={figure.title} figure={figure} />
      ))}
    </div>
  );
}
