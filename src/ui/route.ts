import { useSyncExternalStore } from "react";

function subscribe(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** The page named in the address: "policy" for #/policy. */
export function usePageName(): string {
  return useSyncExternalStore(subscribe, () => /^#\/?([\w-]*)/.exec(location.hash)?.[1] ?? "");
}
