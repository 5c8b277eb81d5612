import type { AnalysisInput } from "../data/read.ts";
import { drawDeaths } from "./deaths/smoothing.ts";
import { simulateTables } from "./inputs/example.ts";
import { deathTotals, prepareInputs } from "./inputs/prepare.ts";
import { readTables } from "./inputs/read-tables.ts";
import type { Tables } from "./inputs/tables.ts";
import { readUsStudy } from "./inputs/us-study.ts";
import { projectPlace } from "./projection/place.ts";
import type { FitSettings } from "./settings.ts";
import { fitDraws } from "./transmission/fitting.ts";

async function read(upload: AnalysisInput): Promise<Tables> {
  if (upload.base) return upload.base === "example" ? simulateTables() : readUsStudy(upload.files);
  const tables = await readTables(upload);
  deathTotals(tables);
  return tables;
}

export const JOBS = {
  read,
  prepare: ({ tables, settings }: { tables: Tables; settings: FitSettings }) =>
    prepareInputs(tables, settings),
  drawDeaths,
  fitDraws,
  projectPlace,
};
export type ScenarioJobs = typeof JOBS;
