import { callerOf } from "../../../workers/jobs.ts";
import type { Daily } from "../../data/daily.ts";
import { DEFAULT_WEATHER } from "../../weather/specification.ts";
import { AnalysisModel } from "../analysis/analysis.ts";
import { pool } from "../store/workers.ts";

export const call = callerOf(pool, "weather");

export const weather = new AnalysisModel<"weather", Daily>({
  name: "weather",
  settings: DEFAULT_WEATHER,

  read: (origin) => call("read", origin),
});
