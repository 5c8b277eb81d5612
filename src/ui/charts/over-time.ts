import type { Figure, Mark } from "./figure.ts";

export function overTime(
  title: string,
  unit: string,
  marks: Mark[],
  more: Partial<Figure> = {},
): Figure {
  return {
    title,
    x: { title: "Date", type: "date" },
    y: { title: unit, fromZero: true },
    marks,
    height: 280,
    ...more,
  };
}
