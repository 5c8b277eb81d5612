import { obtain } from "../math/arrays.ts";
import { DAY_MILLISECONDS, dayNumber, MINUTE_MILLISECONDS } from "./days.ts";

/** A zone's clocks through one year. Offsets are minutes ahead of UTC. */
export interface ZoneYear {
  offsetAt(instantMilliseconds: number): number;
  /** The lowest offset of the year. So Ireland's winter time is standard, whatever its law calls it. */
  standardOffset: number;
  /** How far the clocks go forward; 0 if they do not change. */
  savingMinutes: number;
}

const PROBE_DAYS = 7;

const years = new Map<string, ZoneYear>();

function offsetReader(zone: string): (instant: number) => number {
  const format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  return (instant) => {
    const match = /GMT([+\-−])(\d+):(\d+)/.exec(format.format(instant));
    return match ? (match[1] === "+" ? 1 : -1) * (60 * Number(match[2]) + Number(match[3])) : 0;
  };
}

export function isTimeZone(zone: string): boolean {
  try {
    offsetReader(zone);
    return true;
  } catch {
    return false;
  }
}

/** Finds each change of offset to the minute, so that `Intl`, which is slow, is asked about 100 times a year. */
function survey(zone: string, year: number): ZoneYear {
  const read = offsetReader(zone);
  const first = (dayNumber(year, 1, 1) - 1) * DAY_MILLISECONDS;
  const last = (dayNumber(year + 1, 1, 1) + 1) * DAY_MILLISECONDS;
  const spans = [{ from: -Infinity, offset: read(first) }];
  for (let start = first; start < last; start += PROBE_DAYS * DAY_MILLISECONDS) {
    const before = spans[spans.length - 1].offset;
    let low = start;
    let high = Math.min(last, start + PROBE_DAYS * DAY_MILLISECONDS);
    if (read(high) === before) continue;
    while (high - low > MINUTE_MILLISECONDS) {
      const middle = low + Math.floor((high - low) / MINUTE_MILLISECONDS / 2) * MINUTE_MILLISECONDS;
      if (read(middle) === before) low = middle;
      else high = middle;
    }
    spans.push({ from: high, offset: read(high) });
  }
  const offsets = spans.map((span) => span.offset);
  return {
    offsetAt: (instant) => offsets[spans.findLastIndex((span) => span.from <= instant)],
    standardOffset: Math.min(...offsets),
    savingMinutes: Math.max(...offsets) - Math.min(...offsets),
  };
}

/** The IANA rules of `zone` in `year`. */
export function zoneYear(zone: string, year: number): ZoneYear {
  return obtain(years, `${zone} ${year}`, () => survey(zone, year));
}
