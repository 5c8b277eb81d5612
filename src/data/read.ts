import { isUserError, UserError } from "../math/user-error.ts";
import type { Dataset, Note, Series } from "./dataset.ts";
import type { InputFile } from "./files/unpack.ts";
import { shapedTable } from "./mapping/apply.ts";
import { appliesTo, assignedColumn, type Assignment } from "./mapping/assignments.ts";
import { hasTime, type Mapping } from "./mapping/mapping.ts";
import { mergeDatasets } from "./merge.ts";
import { openTables } from "./open-tables.ts";
import { type Plan, planTable, readPlan } from "./source.ts";
import { requireColumn } from "./table/table.ts";
import { listed } from "./wording.ts";

export interface ReadOptions {
  /** The user's own mappings, by the name of the table. */
  mappings?: [table: string, mapping: Mapping][];
  /** Changes to every table that has the columns which they name. */
  assignments?: Assignment[];
  /** For files that are neither UTF-8 nor UTF-16. */
  encoding?: string;
  /** Reads this table alone. */
  only?: string;
}

/** What a user has supplied. */
export interface Upload {
  files: InputFile[];
  options: ReadOptions;
  /** Fetched from Open-Meteo. */
  weather: Series[];
}

/** The input of a further analysis. `base` names the example, or a study whose files these are. */
export interface AnalysisInput extends Upload {
  base?: string;
}

/** One table among the files, as the mapping step shows it. */
export interface Source extends Pick<Plan, "mapping" | "origin"> {
  name: string;
  layout?: { id: string; label: string };
  header: string[];
  sample: string[][];
  /** Why it could not be read by this mapping. */
  problem?: string;
}

export interface Reading {
  sources: Source[];
  /** Absent if a source has a problem. */
  dataset?: Dataset;
}

function reasonToSkip(plan: Plan, optional: boolean, plans: readonly Plan[]): string | undefined {
  if (plan.origin === "user") return undefined;
  const yieldsTo = plan.recognition?.layout.yieldsTo;
  if (yieldsTo && plans.some((other) => yieldsTo.ids.includes(other.recognition?.layout.id ?? "")))
    return yieldsTo.because;
  const isData = ({ mapping }: Plan): boolean =>
    hasTime(mapping) || Object.keys(mapping.facts ?? {}).length > 0;
  return optional && !plan.recognition && !isData(plan) && plans.some(isData)
    ? "it has no dates"
    : undefined;
}

/** Reads what it can, and says for each table how it was read or why it could not be. */
export async function inspectFiles(
  files: readonly InputFile[],
  options: ReadOptions = {},
): Promise<Reading> {
  const { assignments = [] } = options;
  const chosen = new Map(options.mappings);
  const notes: Note[] = [];
  const tables = (await openTables(files, notes, options.encoding)).filter(
    ({ table }) => table.name === (options.only ?? table.name),
  );
  const plans = tables.map(({ table }) => planTable(table, chosen.get(table.name), assignments));
  for (const assignment of assignments) {
    if (
      plans.some(({ table, mapping }) => appliesTo(assignment, shapedTable(table, mapping).header))
    )
      continue;
    requireColumn(plans[0].table, assignedColumn(assignment) ?? "");
  }

  const parts: Dataset[] = [];
  const sources = plans.flatMap((plan, i): Source[] => {
    const { table, mapping, origin, recognition } = plan;
    const reason = reasonToSkip(plan, tables[i].optional, plans);
    if (reason) {
      notes.push({ kind: "dropped", text: `${table.name} was left out: ${reason}.` });
      return [];
    }
    const { header, sample } = shapedTable(table, mapping);
    const source = {
      name: table.name,
      layout: recognition && { id: recognition.layout.id, label: recognition.layout.label },
      header,
      sample,
      mapping,
      origin,
    };
    try {
      parts.push(readPlan(plan));
      return [source];
    } catch (error) {
      if (!isUserError(error)) throw error;
      return [{ ...source, problem: error.message }];
    }
  });
  if (sources.some(({ problem }) => problem)) return { sources };
  const dataset = mergeDatasets(parts, notes);
  const describesPlaces = sources.every(({ mapping }) => !hasTime(mapping));
  if (dataset.series.length + dataset.covariates.length === 0 && !describesPlaces) {
    throw new UserError(
      `${listed(sources.map(({ name }) => name))}: no value is reported in any row. Check the download.`,
    );
  }
  return { sources, dataset };
}

/** Bytes to a dataset, or a `UserError` that names the cause. */
export async function readFiles(
  files: readonly InputFile[],
  options?: ReadOptions,
): Promise<Dataset> {
  const { sources, dataset } = await inspectFiles(files, options);
  if (dataset) return dataset;
  throw new UserError(
    sources
      .flatMap(({ problem }) => problem ?? [])
      .slice(0, 5)
      .join("\n"),
  );
}
