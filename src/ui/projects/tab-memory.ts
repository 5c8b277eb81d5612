const KEY = "zeitgeber.project";

/** The project that this tab had open before a reload. */
export function recallOpen(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function rememberOpen(id: string): void {
  try {
    sessionStorage.setItem(KEY, id);
  } catch {
    // A reload then opens the newest project.
  }
}
