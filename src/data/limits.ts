import { UserError } from "../math/user-error.ts";

export const MOST_BYTES = 200 * 2 ** 20;
export const MOST_PLACES = 5000;
export const MOST_FILES = 5000;
export const MOST_COLUMNS = 16_384;
/** Archives within archives. */
export const MOST_NESTING = 3;

export function tooLarge(name: string): UserError {
  return new UserError(
    `${name} takes the data past the limit of ${MOST_BYTES / 2 ** 20} MB unpacked. Download fewer places or years.`,
  );
}
