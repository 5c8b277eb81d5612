import { listed } from "../../data/wording.ts";
import { entriesOf } from "../../math/arrays.ts";
import { isUserError } from "../../math/user-error.ts";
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

/** Why the user's input does not allow something. Any other error is thrown on. */
export function obstacleOf(error: unknown): string {
  if (isUserError(error)) return error.message;
  throw error;
}

export function orObstacle<Result extends object>(work: () => Result): Result | string {
  try {
    return work();
  } catch (error) {
    return obstacleOf(error);
  }
}
