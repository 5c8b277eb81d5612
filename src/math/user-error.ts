/** A mistake in what the user supplied. Its message names the cause and the remedy, and is shown as is. */
export class UserError extends Error {
  override name = "UserError";
}

/** Tests by name, because an error that has crossed from a worker has lost its class. */
export function isUserError(error: unknown): error is Error {
  return error instanceof Error && error.name === "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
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
