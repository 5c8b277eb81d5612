import type { Dataset, Series } from "../../data/dataset.ts";
import { supplement } from "../../data/merge.ts";
import {
  fetchWeather,
  OPEN_METEO_URL,
  PLACES_PER_MINUTE,
  weatherDataset,
} from "../../data/open-meteo.ts";
import type { Reading } from "../../data/read.ts";
import { DEFAULT_MIRROR, downloadFiles, fetchFrom } from "../../data/studies/download.ts";
import { STUDIES, type StudyId } from "../../data/studies/studies.ts";
import { defaultsFor } from "../../seasonal/defaults.ts";
import type { Preparation } from "../../seasonal/prepare/preparation.ts";
import type { Prepared } from "../../seasonal/prepare/prepare.ts";
import { recall } from "../preferences.ts";
import { Latest } from "./latest.ts";
import { load } from "./loading.ts";
import { changeInputs } from "./model-actions.ts";
import { notifyFailure } from "./notices.ts";
import { type Data, studyOf, type Supply, useStudio } from "./studio.ts";
import { studyCache } from "./study-cache.ts";
import { dataWorker } from "./workers.ts";

const preparing = new Latest();
/** What the controls show while the worker catches up. */
let wanted: Preparation | undefined;

function prepareIn(dataset: Dataset, preparation: Preparation): Promise<Prepared> {
  return dataWorker.call((api) => api.prepare(dataset, preparation));
}

function assemble(supply: Supply, reading: Reading | undefined): Data {
  const parts = [
    supply.base?.dataset,
    reading?.dataset,
    supply.weather.length > 0 ? weatherDataset(supply.weather) : undefined,
  ];
  const dataset = parts
    .filter((part) => part !== undefined)
    .reduce((whole, extra) => supplement(whole, extra));
  return { ...supply, sources: reading?.sources ?? [], dataset };
}

/** Makes these the Studio's data, once they prove usable. New data start from their defaults; amended data keep the user's choices. */
export async function adopt(
  supply: Supply,
  reading: Reading | undefined,
  isNew: boolean,
  signal: AbortSignal,
): Promise<void> {
  const data = assemble(supply, reading);
  const { preparation, settings } = isNew ? defaultsFor(studyOf(supply)) : useStudio.getState();
  const prepared = await prepareIn(data.dataset, preparation);
  signal.throwIfAborted();
  preparing.abandon();
  wanted = undefined;
  if (!isNew) return changeInputs({ data, prepared });
  const cleared = {
    values: {},
    valuesFrom: "start" as const,
    result: undefined,
    comparison: undefined,
    trace: [],
    place: undefined,
  };
  changeInputs({
    ...cleared,
    data,
    preparation,
    prepared,
    settings,
    view: supply.base ? "model" : "data",
  });
}

const alone = (base: Supply["base"]): Supply => ({ base, files: [], options: {}, weather: [] });

export function openExample(): Promise<void> {
  return load("Simulating the example", async ({ signal }) => {
    const dataset = await dataWorker.call((api) => api.simulateExample());
    await adopt(alone({ id: "example", dataset }), undefined, true, signal);
  });
}

export function openStudy(id: StudyId): Promise<void> {
  return load(
    "Downloading the study",
    async ({ signal, report }) => {
      const files = await downloadFiles(STUDIES[id].files, {
        fetchFile: fetchFrom(recall("mirror") ?? DEFAULT_MIRROR),
        cache: studyCache,
        signal,
        onProgress: (bytes, total) =>
          report(
            `Downloading: ${(bytes / 1e6).toFixed(1)} of ${(total / 1e6).toFixed(1)} MB`,
            bytes / total,
          ),
      });
      report("Reading the study");
      const dataset = await dataWorker.call((api) => api.readStudy(id, files));
      await adopt(alone({ id, dataset }), undefined, true, signal);
    },
    () => [{ label: "Try again", act: () => void openStudy(id) }],
  );
}

export function changePreparation(change: Partial<Preparation>): void {
  const { data, preparation: settled, settings } = useStudio.getState();
  if (!data) return;
  const preparation = (wanted = { ...(wanted ?? settled), ...change });
  void preparing.request(
    () => prepareIn(data.dataset, preparation),
    (prepared) => {
      wanted = undefined;
      const isOtherOutcome = prepared.target !== useStudio.getState().prepared?.target;
      const fresh = {
        values: {},
        valuesFrom: "start" as const,
        settings: { ...settings, likelihood: undefined, fixed: {}, bounds: {} },
      };
      changeInputs({ preparation, prepared, ...(isOtherOutcome && fresh) });
    },
    (error) => {
      wanted = undefined;
      notifyFailure("data", error);
    },
  );
}

export function changeCleaning(change: Partial<Preparation["cleaning"]>): void {
  changePreparation({
    cleaning: { ...(wanted ?? useStudio.getState().preparation).cleaning, ...change },
  });
}

async function addWeather(data: Data, series: Series[]): Promise<void> {
  if (series.length === 0) return;
  const reading =
    data.files.length > 0
      ? await dataWorker.call((api) => api.inspectFiles(data.files, data.options))
      : undefined;
  if (useStudio.getState().data !== data) return;
  await adopt(
    { ...data, weather: [...data.weather, ...series] },
    reading,
    false,
    new AbortController().signal,
  );
}

/** Asks only for the places that have none yet, and keeps what arrived even if it is cancelled or fails. */
export function fetchMissingWeather(): Promise<void> {
  const { data, prepared } = useStudio.getState();
  if (!data || !prepared) return Promise.resolve();
  const sites = prepared.sites.filter(
    ([name]) => !data.weather.some(({ place }) => place === name),
  );
  return load("Asking Open-Meteo", async ({ signal, report }) => {
    const series: Series[] = [];
    try {
      for await (const step of fetchWeather(sites, {
        url: recall("weatherUrl") ?? OPEN_METEO_URL,
        lastYear: prepared.clockYear,
        signal,
      })) {
        series.push(...step.series);
        const waiting =
          step.done % PLACES_PER_MINUTE === 0 ? "; waiting a minute for its limit" : "";
        report(
          `Weather for ${step.done} of ${sites.length} places${waiting}`,
          step.done / sites.length,
        );
      }
    } finally {
      await addWeather(data, series);
    }
  });
}
