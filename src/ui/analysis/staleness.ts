import { listed } from "../../data/wording.ts";
import { entriesOf } from "../../math/records.ts";
import { isSameJson } from "../../project/same-json.ts";

/** In words, which of the settings in `names` differ; empty if none does. */
export function changedSettings<Key extends string>(
  names: Record<Key, string>,
  before: Partial<Record<NoInfer<Key>, unknown>>,
  now: Partial<Record<NoInfer<Key>, unknown>>,
): string {
  return listed(
    entriesOf(names)
      .filter(([key]) => !isSameJson(before[key], now[key]))
      .map(([, name]) => name),
  );
}
