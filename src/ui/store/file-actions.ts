import { create } from "zustand";
import type { InputFile } from "../../data/files/unpack.ts";
import type { Mapping } from "../../data/mapping/mapping.ts";
import type { Reading, ReadOptions, Source } from "../../data/read.ts";
import { listed } from "../../data/wording.ts";
import { messageOf, UserError } from "../../math/user-error.ts";
import { readChosen } from "./chosen-files.ts";
import { adopt, inspectFiles, openBase } from "./data-actions.ts";
import { load } from "./loading.ts";
import { changeInputs } from "./model-actions.ts";
import { type Notice, notify } from "./notices.ts";
import { type Data, type Supply, useStudio } from "./studio.ts";

/** Files on their way in. `auto` adds them if they complete what is loaded, and otherwise replaces it. */
export interface Offer {
  files: InputFile[];
  options: ReadOptions;
  intent: "auto" | "add" | "amend";
}

/** The table whose columns the user is being asked about. */
export const useQuestion = create<{ question?: { offer: Offer; source: Source } }>(() => ({}));

const ENCODINGS = {
  "windows-1251": "Cyrillic",
  "windows-1250": "Central European",
  gbk: "Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

export function withMapping(options: ReadOptions, table: string, mapping: Mapping): ReadOptions {
  return {
    ...options,
    mappings: [...(options.mappings ?? []).filter(([name]) => name !== table), [table, mapping]],
  };
}

const familyOf = ({ layout }: Source): string | undefined => layout?.id.split("-")[0];

/** Covariates complete anything. Counts complete files of the same publisher that they do not overlap. */
function completes({ sources, dataset }: Reading, data: Data): boolean {
  if (dataset?.series.length === 0) return true;
  const families = new Set(data.sources.map(familyOf));
  if (data.base || !sources.every((source) => source.layout && families.has(familyOf(source))))
    return false;
  const loaded = new Map(
    data.dataset.series.map((series) => [`${series.measure} ${series.place}`, series.days]),
  );
  const places = new Set(data.dataset.series.map(({ place }) => place));
  const fresh = dataset?.series ?? [];
  const overlaps = fresh.some(({ measure, place, days }) => {
    const old = loaded.get(`${measure} ${place}`);
    return old && old[0] <= days[days.length - 1] && days[0] <= old[old.length - 1];
  });
  const isOnePlace =
    new Set(fresh.map(({ place }) => place)).size === 1 &&
    sources.every(({ layout }) => layout?.id === "fluview-joined");
  return !overlaps && (isOnePlace || fresh.some(({ place }) => places.has(place)));
}

function joined(data: Data, { files, options }: Offer, bringsCounts: boolean): Supply {
  const names = new Set(files.map(({ name }) => name));
  return {
    ...data,
    ...(bringsCounts && { base: undefined, baseData: undefined }),
    files: [...data.files.filter(({ name }) => !names.has(name)), ...files],
    options: {
      ...data.options,
      ...options,
      mappings: [...(data.options.mappings ?? []), ...(options.mappings ?? [])],
    },
  };
}

async function consider(offer: Offer, signal: AbortSignal): Promise<void> {
  const { files, options, intent } = offer;
  const reading = await inspectFiles(files, options);
  signal.throwIfAborted();
  const source = reading.sources.find(
    ({ problem, origin }) => problem !== undefined || origin === "guess",
  );
  if (source?.problem && source.layout && !source.problem.includes("--map")) {
    const act = (): void => useQuestion.setState({ question: { offer, source } });
    return notify({
      topic: "data",
      tone: "danger",
      text: source.problem,
      actions: [{ label: "Map its columns", act }],
    });
  }
  if (source) return useQuestion.setState({ question: { offer, source } });

  const before = useStudio.getState();
  const { data } = before;
  if (data && intent === "amend") return adopt({ ...data, files, options }, reading, false, signal);
  if (data && (intent === "add" || completes(reading, data))) {
    const supply = joined(data, offer, reading.dataset?.series.length !== 0);
    const whole = await inspectFiles(supply.files, supply.options);
    if (!whole.dataset)
      throw new UserError(whole.sources.find(({ problem }) => problem)?.problem ?? "");
    await adopt(supply, whole, supply.base !== data.base, signal);
    return useStudio.setState({ view: "data" });
  }
  await adopt({ files, options, weather: [] }, reading, true, signal);
  if (!data || (data.files.length === 0 && !before.result)) return;
  const { preparation, prepared, settings, values, result, comparison, trace } = before;
  const undo = (): void =>
    changeInputs({ data, preparation, prepared, settings, values, result, comparison, trace });
  notify({
    topic: "data",
    text: `${listed(
      files.map(({ name }) => name),
      3,
    )} replaced the data that were open.`,
    actions: [{ label: "Undo", act: undo }],
  });
}

export function offerFiles(offer: Offer): Promise<void> {
  useQuestion.setState({ question: undefined });
  const remediesFor = (error: unknown): Notice["actions"] =>
    messageOf(error).includes("encoding")
      ? Object.entries(ENCODINGS).map(([encoding, label]) => ({
          label,
          act: () => void offerFiles({ ...offer, options: { ...offer.options, encoding } }),
        }))
      : undefined;
  return load("Reading", ({ signal }) => consider(offer, signal), { remediesFor });
}

export async function openFiles(
  chosen: readonly File[],
  intent: Offer["intent"] = "auto",
): Promise<void> {
  const files = await readChosen(chosen);
  if (files) await offerFiles({ files, options: {}, intent });
}

export function remapSource(data: Data, source: Source): void {
  useQuestion.setState({
    question: { source, offer: { files: data.files, options: data.options, intent: "amend" } },
  });
}

export function removeFile(data: Data, name: string): Promise<void> {
  const files = data.files.filter((file) => file.name !== name);
  if (files.length > 0) return offerFiles({ files, options: data.options, intent: "amend" });
  return data.base
    ? load("Reading", ({ signal }) => adopt({ ...data, files }, undefined, false, signal))
    : openBase("example");
}
