import { climatologyRow, isoDate } from "./days.ts";

export const CLIMATOLOGY_DAYS = 365;
/** The longest stretch of the year that may be filled in. */
export const LONGEST_GAP_DAYS = 62;

/** The days after a period's first on which its value is taken to hold. A month's is pinned to its middle. */
const COVERED = { day: [0], week: [0, 1, 2, 3, 4, 5, 6], month: [14] };

/**
 * The mean for each calendar day over the years given, without 29 February. Days with no value are
 * interpolated round the year. Undefined if too long a stretch has none.
 */
export function climatology(
  period: keyof typeof COVERED,
  days: Int32Array,
  values: Float64Array,
): Float64Array | undefined {
  const totals = new Float64Array(CLIMATOLOGY_DAYS);
  const counts = new Float64Array(CLIMATOLOGY_DAYS);
  days.forEach((first, i) => {
    for (const offset of COVERED[period]) {
      const row = climatologyRow(first + offset);
      if (row === 58 && isoDate(first + offset).endsWith("29")) continue;
      totals[row] += values[i];
      counts[row]++;
    }
  });
  const means = totals.map((total, row) => total / counts[row]);
  const known = [...counts.keys()].filter((row) => counts[row] > 0);
  for (const [i, from] of known.entries()) {
    const to = known[(i + 1) % known.length];
    const steps = to > from ? to - from : to + CLIMATOLOGY_DAYS - from;
    if (steps > LONGEST_GAP_DAYS + 1) return undefined;
    for (let step = 1; step < steps; step++) {
      means[(from + step) % CLIMATOLOGY_DAYS] =
        means[from] + ((means[to] - means[from]) * step) / steps;
    }
  }
  return known.length > 0 ? means : undefined;
}
