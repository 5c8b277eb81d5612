import { isKeyOf } from "../../math/records.ts";
import pinned from "./pinned-files.json" with { type: "json" };
import type { PinnedStudy } from "./study.ts";

/** The data of Gavenčiak et al. (2021). The files with mobility hold all that those without it do. */
export const EUROPEAN_STUDIES = {
  "europe-first-wave": {
    title: "Europe, first wave",
    summary: "Cases, deaths and 8 interventions in 29 countries, from Brauner et al. (2021).",
    files: pinned.firstWave,
  },
  "europe-second-wave": {
    title: "Europe, second wave",
    summary: "Cases, deaths and 19 interventions in 114 areas, from Sharma et al. (2021).",
    files: pinned.secondWave,
  },
} satisfies Record<string, PinnedStudy>;

export type EuropeanStudyId = keyof typeof EUROPEAN_STUDIES;

export function isEuropeanStudy(id: string | undefined): id is EuropeanStudyId {
  return id !== undefined && isKeyOf(EUROPEAN_STUDIES, id);
}
