import type { ReactNode } from "react";
import type { Colour } from "../theme.ts";

export function Swatch({
  colour,
  kind,
  dashed,
}: {
  colour: Colour;
  kind?: string;
  dashed?: boolean;
}): ReactNode {
  const paint = `var(--${colour})`;
  const background = dashed
    ? `repeating-linear-gradient(90deg, ${paint} 0 5px, transparent 5px 9px)`
    : paint;
  const shape =
    kind === "band"
      ? { height: 10, opacity: 0.35 }
      : kind === "dots" || kind === "intervals"
        ? { width: 7, height: 7, borderRadius: 4 }
        : {};
  return <span className="swatch" style={{ background, ...shape }} />;
}
