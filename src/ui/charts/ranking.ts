import { range } from "../../math/arrays.ts";
import type { Panel } from "../../seasonal/model/panel.ts";

export const MOST_RANKED = 60;

/** The positions of the most populous places that have a value, from the least value to the greatest. */
export function rankPlaces({ places }: Panel, values: readonly number[]): number[] {
  return range(places.length)
    .filter((i) => Number.isFinite(values[i]))
    .toSorted((a, b) => places[b].population - places[a].population)
    .slice(0, MOST_RANKED)
    .toSorted((a, b) => values[a] - values[b]);
}

export function rankedHeight(rows: number): number {
  return 70 + 15 * Math.max(4, rows);
}
