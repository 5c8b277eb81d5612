import { type DayNumber, dayNumber, MONTH_NAMES, realDay } from "../../world/days.ts";

export type DateOrder = "dmy" | "mdy";

const TIME_OF_DAY = /[ T,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.年 ] ?(\d\d?)[-/.月 ] ?(\d\d?)[日.]?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const YEAR_AND_MONTH = /^(\d{4})[-/](\d\d?)$/;
const DAY_THEN_NAME =
  /^(?:[a-z]+,? )?(\d\d?)(?:st|nd|rd|th|\.)?[- ]?([a-z]{3,9})\.?,?[- ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY =
  /^(?:[a-z]+,? )?([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4}|\d\d)$/i;
const NAME_AND_YEAR = /^([a-z]{3,9})\.?[- ](\d{4})$/i;
/** A spreadsheet's day count, from 1954 to 2064. */
const SERIAL = /^[2-5]\d{4}(\.\d+)?$/;
const SERIAL_ZERO = dayNumber(1899, 12, 30);

/** From 1; 0 if it is no English month or start of one. */
export function monthNamed(name: string): number {
  const start = name.toLowerCase();
  return start.length < 3
    ? 0
    : MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(start)) + 1;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

function withoutTime(text: string): string {
  return text.normalize("NFKC").replace(TIME_OF_DAY, "");
}

/** The calendar day as written: a time and its zone are ignored. A month alone gives its first day. */
export function parseDate(text: string, order: DateOrder): DayNumber | undefined {
  if (text.length > 50) return undefined;
  const date = withoutTime(text);
  let m: RegExpExecArray | null;
  if ((m = YEAR_FIRST.exec(date)))
    return realDay(Number(m[1] ?? m[4]), Number(m[2] ?? m[5]), Number(m[3] ?? m[6]));
  if ((m = YEAR_LAST.exec(date))) {
    const [month, day] = order === "mdy" ? [m[1], m[3]] : [m[3], m[1]];
    return realDay(fullYear(m[4]), Number(month), Number(day));
  }
  if ((m = YEAR_AND_MONTH.exec(date))) return realDay(Number(m[1]), Number(m[2]), 1);
  if ((m = DAY_THEN_NAME.exec(date)))
    return realDay(fullYear(m[3]), monthNamed(m[2]), Number(m[1]));
  if ((m = NAME_THEN_DAY.exec(date)))
    return realDay(fullYear(m[3]), monthNamed(m[1]), Number(m[2]));
  if ((m = NAME_AND_YEAR.exec(date))) return realDay(Number(m[2]), monthNamed(m[1]), 1);
  return SERIAL.test(date) ? SERIAL_ZERO + Math.floor(Number(date)) : undefined;
}

/** Whether the text is written as a date. A bare number is not, though it may be read as one. */
export function looksLikeDate(text: string): boolean {
  return !SERIAL.test(text) && (parseDate(text, "dmy") ?? parseDate(text, "mdy")) !== undefined;
}

/**
 * The order that the column's own dates prove, or else a date that can be read both ways.
 * Dates with dots are day first wherever they are used.
 */
export function weighDateOrder(texts: Iterable<string>): { order?: DateOrder; doubtful?: string } {
  const proofs = { dmy: 0, mdy: 0 };
  let doubtful: string | undefined;
  for (const text of texts) {
    if (text.length > 50 || !YEAR_LAST.test(withoutTime(text))) continue;
    const dayFirst = parseDate(text, "dmy");
    const monthFirst = parseDate(text, "mdy");
    if (dayFirst === monthFirst) continue;
    if (dayFirst === undefined) proofs.mdy++;
    else if (monthFirst === undefined) proofs.dmy++;
    else doubtful ??= text;
  }
  if (proofs.dmy + proofs.mdy > 0) return { order: proofs.dmy >= proofs.mdy ? "dmy" : "mdy" };
  return doubtful && /^\d+\./.test(doubtful) ? { order: "dmy" } : { doubtful };
}

/** "2026-W03", "2026W3", "2026-03" or 202603. */
export function parseYearWeek(text: string): [year: number, week: number] | undefined {
  const m = /^(\d{4})(?:[-_/ ]?(?:w|kw|ew|week) ?(\d\d?)|[-_/ ](\d\d?)|(\d\d)(?:\.0+)?)$/i.exec(
    text.normalize("NFKC"),
  );
  return m ? [Number(m[1]), Number(m[2] ?? m[3] ?? m[4])] : undefined;
}
