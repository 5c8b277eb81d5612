import { unique } from "../math/arrays.ts";
import { UserError } from "../math/user-error.ts";
import type { Dataset, Note } from "./dataset.ts";
import { recognise, type Recognition } from "./layouts/recognise.ts";
import { applyMapping, shapedTable } from "./mapping/apply.ts";
import { assignAll, type Assignment } from "./mapping/assignments.ts";
import { guessMapping } from "./mapping/guess.ts";
import { hasTime, type Mapping } from "./mapping/mapping.ts";
import { guessTotals } from "./mapping/totals.ts";
import type { Table } from "./table/table.ts";
import { listed, quoted } from "./wording.ts";

/** A table with the mapping that it will be read by. */
export interface Plan {
  table: Table;
  mapping: Mapping;
  origin: "layout" | "guess" | "user";
  recognition?: Recognition;
}

export function planTable(
  table: Table,
  chosen: Mapping | undefined,
  assignments: readonly Assignment[],
): Plan {
  const recognition = recognise(table.name, table.header);
  if (chosen) return { table, mapping: chosen, origin: "user", recognition };
  const first = recognition?.mapping ?? guessMapping(table);
  const assigned = assignAll(first, assignments, shapedTable(table, first).header);
  if (recognition) return { table, mapping: assigned, origin: "layout", recognition };
  const settled = guessTotals(table, assigned);
  // What the user assigned is never second-guessed.
  const measures = assigned.measures.map((mapped, i) =>
    first.measures.includes(mapped) ? settled.measures[i] : mapped,
  );
  return { table, mapping: { ...assigned, measures }, origin: "guess" };
}

function describeGuess({ table, mapping }: Plan): Note {
  const { place, date, year, week, month, measures, facts } = mapping;
  const roles = Object.entries({ place, date, year, week, month, ...facts }).filter(
    ([, column]) => column !== undefined,
  );
  const pairs = [
    ...roles,
    ...measures.map(({ measure, columns }) => [measure, columns.join(" + ")]),
  ];
  const text = `${table.name} has no known layout. It was read with ${pairs.map(([role, column]) => `${role} = ${column}`).join(", ")}.`;
  return { kind: "assumed", text };
}

/** The needed columns that a recognised file lacks, unless the user has mapped others in their place. */
function lackingColumns({ recognition, mapping }: Plan): string[] {
  if (!recognition) return [];
  const extent = (of: Mapping): number =>
    of.measures.length + Number(hasTime(of)) + Number((of.place ?? of.placeName) !== undefined);
  return extent(mapping) > extent(recognition.mapping) ? [] : unique(recognition.lacking);
}

export function readPlan(plan: Plan): Dataset {
  const { table, mapping, recognition } = plan;
  const lacking = lackingColumns(plan);
  const like = `${table.name} looks like a ${recognition?.layout.label} file, but`;
  const defects =
    lacking.length > 0
      ? [
          `${like} lacks the column ${listed(lacking.map(quoted))}. Download it again with all its columns, or map others in their place.`,
        ]
      : [];
  const isUnreadable =
    !hasTime(mapping) ||
    mapping.measures.length === 0 ||
    (mapping.place ?? mapping.placeName) === undefined;
  if (isUnreadable && defects.length > 0) throw new UserError(defects[0]);
  if (mapping.across && mapping.measures.length === 0) {
    throw new UserError(
      `${table.name} does not say what its numbers count. Name the measure (--map "deaths_cumulative=*", or cases_cumulative).`,
    );
  }
  const dataset = applyMapping(table, mapping);
  const remarks = (recognition?.layout.remarks ?? []).map(({ kind, text }) => ({
    kind,
    text: `${table.name}: ${text}`,
  }));
  const warnings = defects.map((text): Note => ({ kind: "warning", text }));
  const guessed = plan.origin === "guess" ? [describeGuess(plan)] : [];
  return { ...dataset, defects, notes: [...warnings, ...guessed, ...remarks, ...dataset.notes] };
}
