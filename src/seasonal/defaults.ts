import type { StudyId } from "../data/studies/studies.ts";
import { DEFAULT_SETTINGS, type Settings } from "./model/settings.ts";
import { DEFAULT_PREPARATION, type Preparation } from "./prepare/preparation.ts";

export interface Defaults {
  preparation: Preparation;
  settings: Settings;
}

/** A study's places were chosen by its authors, so none is left out for its gaps. */
const AS_PUBLISHED: Preparation = { ...DEFAULT_PREPARATION, mostMissingPercent: 100 };

const STUDY_DEFAULTS: Record<StudyId, Defaults> = {
  "flu-us": { preparation: AS_PUBLISHED, settings: DEFAULT_SETTINGS },
};

/** The paper's choices for a study, and sound ones for anything else. */
export function defaultsFor(study?: StudyId): Defaults {
  return study
    ? STUDY_DEFAULTS[study]
    : { preparation: DEFAULT_PREPARATION, settings: DEFAULT_SETTINGS };
}
