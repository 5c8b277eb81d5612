import type { Upload } from "../data/read.ts";
import type { InterventionSettings } from "../interventions/problem.ts";
import type { ScenarioSettings } from "../scenarios/settings.ts";
import type { WeatherSettings } from "../weather/specification.ts";
import type { ScenarioResult } from "./exports/scenarios-report.ts";
import type { InterventionResult } from "./interventions.ts";

/** A further analysis as a project holds it. `base` names the example or a study. */
export interface Analysis<Settings, Result = never> {
  origin: Upload & { base?: string };
  settings: Settings;
  /** Of a long run, with the settings that it had. Quick results are computed again on opening. */
  result?: Result & { settings: Settings };
}

export interface Analyses {
  weather?: Analysis<WeatherSettings>;
  scenarios?: Analysis<ScenarioSettings, ScenarioResult>;
  interventions?: Analysis<InterventionSettings, InterventionResult>;
}

export type AnalysisName = keyof Analyses;
export type AnalysisOf<Name extends AnalysisName> = NonNullable<Analyses[Name]>;

export function originOf(base: string): Analysis<unknown>["origin"] {
  return { base, files: [], options: {}, weather: [] };
}
