import { obtain, unique } from "../math/arrays.ts";
import type { Site } from "./sun.ts";

/** A kind of place that a publisher lists. `fluview` is `us`, with New York meaning the state without the city. */
export type PlaceScope = "us" | "fluview" | "country" | "city" | "GB" | "AT";

export interface GazetteerEntry {
  /** ISO 3166 where there is such a code; G and GeoNames' number for a city. */
  id: string;
  name: string;
  code?: string;
  aliases: string[];
  scopes: PlaceScope[];
  population: number;
  sites: Site[];
  /** The ids of larger places whose counts include this one's. */
  within: string[];
  /** For a city: its US state if any, its country's code, and last its country's name. */
  home?: string[];
  /** Of the US Census Bureau. */
  division?: string;
  region?: string;
}

/** What is left of a place's name when accents, case and punctuation are ignored. */
export function placeKey(name: string): string {
  if (!/\p{L}/u.test(name)) return name.trim();
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/^the |\p{M}/gu, "")
    .replace(/\bsaint\b/g, "st")
    .replace(/&/g, "and")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A name that tells the entry from its namesakes. */
export function describeEntry({ name, home, scopes, code }: GazetteerEntry): string {
  if (home) return `${name}, ${home.length > 2 ? `${home[0]}, ` : ""}${home.at(-1)}`;
  if (scopes.includes("country")) return `${name} (country)`;
  return code ? `${name} (US state)` : name;
}

export class Gazetteer {
  readonly entries: readonly GazetteerEntry[];
  readonly #byId: Map<string, GazetteerEntry>;
  readonly #byKey = new Map<string, GazetteerEntry[]>();

  constructor(entries: readonly GazetteerEntry[]) {
    this.entries = entries;
    this.#byId = new Map(entries.map((entry) => [entry.id, entry]));
    for (const entry of entries) {
      const names = [entry.name, ...entry.aliases];
      const qualified = names.flatMap((name) =>
        (entry.home ?? []).map((home) => `${name} ${home}`),
      );
      for (const key of unique(
        [entry.id, ...names, ...qualified, describeEntry(entry)].map(placeKey),
      )) {
        obtain(this.#byKey, key, () => []).push(entry);
      }
    }
  }

  byId(id: string): GazetteerEntry | undefined {
    return this.#byId.get(id);
  }

  /** Every place of that name or code, within `scope` if one is given. */
  lookUp(name: string, scope?: PlaceScope): GazetteerEntry[] {
    // A bare number is a FIPS code only where the file is known to list US states.
    if (scope === undefined && /^\d+$/.test(name)) return [];
    const key = scope === "fluview" && placeKey(name) === "newyork" ? "nyminusnyc" : placeKey(name);
    const wanted = scope === "fluview" ? "us" : scope;
    return (this.#byKey.get(key) ?? []).filter(
      ({ id, scopes }) => !wanted || id === wanted || scopes.includes(wanted),
    );
  }

  /** Places whose name starts with `text`, the most populous first. */
  search(text: string, most: number): GazetteerEntry[] {
    const start = placeKey(text);
    if (start === "") return [];
    const found = [...this.#byKey]
      .filter(([key]) => key.startsWith(start))
      .flatMap(([, entries]) => entries);
    return unique(found)
      .toSorted((a, b) => b.population - a.population)
      .slice(0, most);
  }
}

const loaded = new Map<string, Promise<Gazetteer>>();

/** The `us` part is small, and enough for most files. */
export function loadGazetteer(part: "us" | "world"): Promise<Gazetteer> {
  return obtain(loaded, part, async () => {
    const modules = await Promise.all([
      import("./gazetteer-us.generated.ts"),
      ...(part === "world" ? [import("./gazetteer-world.generated.ts")] : []),
    ]).catch((error: unknown) => {
      loaded.delete(part);
      throw error;
    });
    return new Gazetteer(
      modules.flatMap(({ ENTRIES_JSON }) => JSON.parse(ENTRIES_JSON) as GazetteerEntry[]),
    );
  });
}
