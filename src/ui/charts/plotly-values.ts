import { DAY_MILLISECONDS } from "../../world/days.ts";
import type { Axis, Datum } from "./figure.ts";

export type Json = Record<string, unknown>;

/** Plotly reads tags and entities in its labels, and %{…} in its templates. */
export function escapeLabel(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("%{", "%&#123;");
}

export function translucent(colour: string, opacity: number): string {
  return colour.replace(/^rgb\((.*)\)$/, `rgba($1, ${opacity})`);
}

/** Data as Plotly takes them on an axis. */
export function plotted({ type }: Axis, data: ArrayLike<Datum>): (Datum | null)[] {
  return Array.from(data, (datum) => {
    if (typeof datum === "string") return escapeLabel(datum);
    return Number.isFinite(datum) ? (type === "date" ? datum * DAY_MILLISECONDS : datum) : null;
  });
}
