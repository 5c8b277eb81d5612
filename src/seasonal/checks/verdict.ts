import { formatChange, listed } from "../../data/wording.ts";
import { extent } from "../../math/arrays.ts";
import { recordOf } from "../../math/records.ts";
import { type Reform, REFORMS } from "../../world/clock-policy.ts";
import type { Changes, Finding, Status } from "./check.ts";

export const CHECK_IDS = [
  "rival-modes",
  "overdispersion",
  "placebo-clocks",
  "held-out",
  "assumptions",
  "recovery",
] as const;
export type CheckId = (typeof CHECK_IDS)[number];

export interface CheckResult extends Partial<Omit<Finding, "variants">>, Pick<Finding, "variants"> {
  id: CheckId;
  title: string;
  question: string;
}

export interface Verdict {
  level: "holds" | "fragile" | "not-shown" | "incomplete";
  headline: string;
  /** Which checks hold, which fail, and the range. */
  text: string;
  /** The least and greatest effect over the fit and every plausible variant, in percent. */
  range: Record<Reform, [number, number]>;
}

const HEADLINES: Record<Verdict["level"], string> = {
  holds: "The clock effect holds in these checks. They cannot prove that clocks are the cause.",
  fragile: "The real clocks fit best, but the effect is fragile.",
  "not-shown": "These data do not show a clock effect. They do not rule one out.",
  incomplete: "The checks are incomplete, so there is no verdict on the clock effect.",
};

function levelOf(results: readonly CheckResult[]): Verdict["level"] {
  const placebo = results.find(({ id }) => id === "placebo-clocks")?.status;
  if (placebo === "fails" || placebo === "skipped") return "not-shown";
  if (results.filter(({ status }) => status).length < CHECK_IDS.length) return "incomplete";
  return results.some(({ status }) => status === "fails") ? "fragile" : "holds";
}

export function verdictOf(main: Changes, results: readonly CheckResult[]): Verdict {
  const plausible = [
    main,
    ...results.flatMap(({ variants }) =>
      variants.flatMap(({ changes, plausible: counts }) => (counts && changes ? changes : [])),
    ),
  ];
  const range = recordOf(REFORMS, (reform) => extent(plausible.map((changes) => changes[reform])));
  const sentence = (wanted: Status, start: string): string => {
    const titles = results
      .filter(({ status }) => status === wanted)
      .map(({ title }) => title.toLowerCase());
    return titles.length === 0
      ? ""
      : `${start} the ${listed(titles, 6)} check${titles.length > 1 ? "s" : ""}. `;
  };
  const span = (reform: Reform): string =>
    range[reform].map((end) => formatChange(end)).join(" to ");
  const level = levelOf(results);
  const text =
    sentence("fails", "The clock effect fails") +
    sentence("holds", "It passes") +
    sentence("unclear", "It is unclear in") +
    sentence("skipped", "These data do not allow") +
    `Across the checks, permanent DST gives ${span("permanentDst")} and permanent standard time ${span("permanentStandard")}.`;
  return { level, headline: HEADLINES[level], text, range };
}
