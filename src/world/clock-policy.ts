export const POLICY_NAMES = {
  current: "Today's clocks",
  permanentStandard: "Permanent standard time",
  permanentDst: "Permanent DST",
} as const;

export type Policy = keyof typeof POLICY_NAMES;

/** The policies that are compared with today's clocks. */
export const REFORMS = ["permanentDst", "permanentStandard"] as const;
export type Reform = (typeof REFORMS)[number];

/** What the clocks do in one place, day by day. */
export interface Clocks {
  /** Minutes ahead of standard time on each day, under today's rules. */
  summerMinutes: Float64Array;
  /** Minutes ahead under permanent DST: the place's own shift, or an hour if it has none. */
  dstMinutes: number;
}

/** How far the clock changes can be moved, in days either way. */
export const MARGIN_DAYS = 56;

/** Minutes ahead of standard time on each day under `policy`. */
export function summerMinutesUnder(policy: Policy, clocks: Clocks): Float64Array {
  if (policy === "current") return clocks.summerMinutes;
  return clocks.summerMinutes.map(() => (policy === "permanentDst" ? clocks.dstMinutes : 0));
}
