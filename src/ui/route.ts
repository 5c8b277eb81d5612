import { useSyncExternalStore } from "react";

/** What #/policy?v=1&embed=1 names. */
export interface Route {
  page: string;
  query: string;
  isEmbedded: boolean;
}

let hash = location.hash;

function subscribe(listener: () => void): () => void {
  const onChange = (): void => {
    hash = location.hash;
    listener();
  };
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

export function routeOf(text: string): Route {
  const [, page = "", query = ""] = /^#\/?([\w-]*)[^?]*\??(.*)/.exec(text) ?? [];
  const isEmbedded = ["policy", "learn"].includes(page) && new URLSearchParams(query).has("embed");
  return { page, query, isEmbedded };
}

export function useRoute(): Route {
  return routeOf(useSyncExternalStore(subscribe, () => hash));
}
