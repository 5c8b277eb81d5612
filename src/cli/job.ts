import { availableParallelism } from "node:os";
import { nodeSpawn } from "../../workers/node.ts";
import { Pool, poolSizeFor } from "../../workers/pool.ts";
import type { Note, Series } from "../data/dataset.ts";
import { supplement } from "../data/merge.ts";
import {
  fetchWeather,
  OPEN_METEO_URL,
  weatherDataset,
  type WeatherOptions,
} from "../data/open-meteo.ts";
import type { StudyId } from "../data/studies/studies.ts";
import { counted } from "../data/wording.ts";
import { defaultsFor } from "../seasonal/defaults.ts";
import type { Engine } from "../seasonal/engine.ts";
import type { Panel } from "../seasonal/model/panel.ts";
import type { Settings } from "../seasonal/model/settings.ts";
import { prepare, type Prepared, requirePanel } from "../seasonal/prepare/prepare.ts";
import { Run } from "../seasonal/run.ts";
import { DATA_FLAGS, loadDataset, preparationFrom } from "./data-flags.ts";
import type { Arguments, Flags } from "./flags.ts";
import { MODEL_FLAGS, settingsFrom } from "./model-flags.ts";
import { showProgress, tell, tellNotes } from "./output.ts";

export const JOB_FLAGS: Flags = {
  ...DATA_FLAGS,
  ...MODEL_FLAGS,
  published: { help: "evaluate the paper's values, with no search" },
};

/** What the commands that fit have in common. */
export interface Job {
  engine: Engine;
  panel: Panel;
  settings: Settings;
  notes: Note[];
  study?: StudyId;
}

/** Runs `work` on a pool of threads that lasts as long as it does. */
export async function withEngine<Result>(
  args: Arguments,
  work: (run: Run, pool: Pool) => Promise<Result>,
): Promise<Result> {
  const size = args.number("workers", 1, 64) ?? poolSizeFor(availableParallelism());
  // Every built file for Node lies in one folder.
  const script = new URL(/* @vite-ignore */ "./worker.js", import.meta.url);
  const pool = new Pool(nodeSpawn(script), size, (reason) =>
    tell(`warning: A worker stopped (${reason}) and was replaced.`),
  );
  const run = new Run(pool);
  try {
    return await work(run, pool);
  } finally {
    run.cancel();
    pool.close();
  }
}

export async function weatherFor(
  args: Arguments,
  sites: Prepared["sites"],
  end: WeatherOptions["end"],
): Promise<Series[]> {
  const url = args.text("weather-url") ?? OPEN_METEO_URL;
  tell(
    `Sending the coordinates of ${counted(sites.length, "place")}, and nothing else, to ${url}.`,
  );
  const series: Series[] = [];
  for await (const step of fetchWeather(sites, { url, end })) {
    series.push(...step.series);
    showProgress("Fetching weather", step.done / sites.length);
  }
  return series;
}

export function withJob(args: Arguments, work: (job: Job) => Promise<void>): Promise<void> {
  return withEngine(args, async (engine) => {
    const { dataset, study } = await loadDataset(args);
    const standard = defaultsFor(study);
    const settings = settingsFrom(args, standard.settings);
    const preparation = preparationFrom(args, standard.preparation);
    let prepared = await prepare(dataset, preparation);
    if (args.has("fetch-weather")) {
      const weather = await weatherFor(args, prepared.sites, { year: prepared.clockYear });
      prepared = await prepare(supplement(dataset, weatherDataset(weather)), preparation);
    }
    const panel = requirePanel(prepared);
    tellNotes(prepared.notes.filter(({ kind }) => kind !== "warning"));
    await work({ engine, panel, settings, notes: prepared.notes, study });
  });
}
