import { extent, mean, sum } from "../../math/arrays.ts";

const NEIGHBOURS = 10;
/** A backlog is this many times the largest count near it, and at least this large. */
const [TIMES_LARGEST, LEAST_BACKLOG] = [3, 20];

/** Spreads each backlog or downward correction over the days before it, in proportion to their counts. The total is kept. */
export function redistributed(reported: Float64Array): Float64Array {
  const counts = reported.slice();
  counts.forEach((count, t) => {
    const near = [
      ...counts.subarray(Math.max(0, t - NEIGHBOURS), t),
      ...counts.subarray(t + 1, t + 1 + NEIGHBOURS),
    ].map((own) => Math.max(0, own));
    if (count >= 0 && (count < LEAST_BACKLOG || count <= TIMES_LARGEST * extent(near)[1])) return;
    const before = sum(counts.subarray(0, t));
    const usual = Math.min(mean(near), Math.max(0, before + count));
    if (before <= 0) return;
    for (let day = 0; day < t; day++) counts[day] *= Math.max(0, 1 + (count - usual) / before);
    counts[t] = usual;
  });
  return counts;
}
