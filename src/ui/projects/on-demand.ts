/** The project format and its schemas are large, so no page waits for them to be painted. */
export function projectActions(): Promise<typeof import("./opening.ts")> {
  return import("./opening.ts");
}

export async function resumeWork(): Promise<void> {
  await (await projectActions()).resumeWork();
}
