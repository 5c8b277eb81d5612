import type { Daily } from "../../data/daily.ts";
import type { BaseMeasure } from "../../data/dataset.ts";
import type { DayNumber } from "../../world/days.ts";

export const COUNTS: BaseMeasure[] = ["deaths", "cases", "admissions", "tests", "in_hospital"];

export interface Mandate {
  kind: string;
  start: DayNumber;
  /** NaN while it is in force. */
  end: DayNumber;
}

/** A value for each band of ages, by the age at which it starts. */
export type ByAge = [start: number, value: number][];

/** What is known of one place, besides its daily rows. */
export interface Extras {
  facts: Map<string, number>;
  mandates: Mandate[];
  pneumonia: { year: number; week: number; deaths: number }[];
  ages: ByAge;
}

export interface Tables {
  daily: Daily;
  /** In the order of the daily places. */
  extras: Extras[];
  fatality?: ByAge;
  /** Admissions for each death, up to a factor. */
  admissionRatios?: ByAge;
  /** The dates that suit these data, if they have their own. */
  dates?: [from: DayNumber, until: DayNumber];
}

export const noExtras = (): Extras => ({ facts: new Map(), mandates: [], pneumonia: [], ages: [] });
