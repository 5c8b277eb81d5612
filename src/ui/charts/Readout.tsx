import { type PointerEvent, type ReactNode, useState } from "react";
import type { Figure } from "./figure.ts";
import { nameOn, type Position } from "./scale.ts";

/** Names the point that is nearest to the pointer. */
export function Readout({
  figure,
  across,
  up,
}: {
  figure: Figure;
  across: Position;
  up: Position;
}): ReactNode {
  const [point, setPoint] = useState<{ left: number; top: number; text: string; figure: Figure }>();
  function follow({ clientX, clientY, currentTarget }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    let [nearest, found]: [number, typeof point] = [40, undefined];
    for (const { kind, name, x, y } of figure.marks) {
      for (let i = 0; kind !== "band" && i < x.length; i++) {
        const [left, top] = [across(x[i]), up(y[i])];
        const distance = Math.hypot(box.x + left - clientX, box.y + top - clientY);
        if (!(distance < nearest)) continue;
        nearest = distance;
        found = {
          left,
          top,
          figure,
          text: `${name}, ${nameOn(figure.x, Number(x[i]))}: ${nameOn(figure.y, Number(y[i]))}`,
        };
      }
    }
    setPoint(found);
  }
  return (
    <div className="readout" onPointerMove={follow} onPointerLeave={() => setPoint(undefined)}>
      {point?.figure === figure && (
        <>
          <i style={{ left: point.left, top: point.top }} />
          <span>{point.text}</span>
        </>
      )}
    </div>
  );
}
