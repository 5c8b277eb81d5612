import type { PinnedStudy } from "../../data/studies/study.ts";
import { entriesOf } from "../../math/records.ts";

/** The example, and then the studies, which have a summary. */
export function sourcesWith<Id extends string>(
  studies: Record<Id, PinnedStudy>,
): { id: Id | "example"; title: string; summary?: string }[] {
  return [
    { id: "example", title: "Simulated example" },
    ...entriesOf(studies).map(([id, { title, summary }]) => ({ id, title, summary })),
  ];
}
