import pinned from "./pinned-files.json" with { type: "json" };
import type { PinnedStudy } from "./study.ts";

export const SCENARIO_STUDIES = {
  "us-2020": {
    title: "US states, September 2020",
    summary:
      "Deaths, cases, admissions and tests (The COVID Tracking Project), and Google's mobility by way of Opportunity Insights.",
    files: pinned.usScenarios,
  },
} satisfies Record<string, PinnedStudy>;
