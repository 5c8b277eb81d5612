import { unique } from "../math/arrays.ts";
import { definedIn } from "../math/records.ts";
import { UserError } from "../math/user-error.ts";
import {
  describeEntry,
  type Gazetteer,
  type GazetteerEntry,
  loadGazetteer,
  type PlaceScope,
} from "../world/gazetteer.ts";
import type { Site } from "../world/sun.ts";
import { isTimeZone } from "../world/time-zones.ts";
import type { Dataset, Note, PlaceFacts } from "./dataset.ts";
import { listed, quoted } from "./wording.ts";

/** The user's answer about a place: one from the gazetteer, by id or full name, or its own facts, or both. */
export interface PlaceAnswer extends Pick<
  PlaceFacts,
  "latitude" | "longitude" | "zone" | "population" | "group"
> {
  entry?: string;
}

export interface Location extends Pick<PlaceFacts, "code" | "group" | "summerRows" | "serology"> {
  /** The same for every spelling of one place. */
  id: string;
  /** The file's spelling, or the full name if that is a code. */
  label: string;
  population: number;
  sites: Site[];
  within: string[];
  region?: string;
}

/** Why a name is no location. With `candidates`, it is a question for the user. */
export interface Unlocated {
  reason: string;
  candidates?: { id: string; label: string }[];
}

const NOT_A_PLACE =
  /^(total|all|overall|world|global|international|eu|eu\/eea|european union.*|europe|africa|asia|oceania|(north|south) america|.*income.*|(rsv|covid|flusurv|resp)-net|entire network|(diamond|grand) princess|ms zaandam|.* olympics \d+)$/i;

export function isLocation(place: Location | Unlocated): place is Location {
  return "sites" in place;
}

export function checkAnswer(
  name: string,
  { latitude = 0, longitude = 0, zone = "UTC", population = 1 }: PlaceAnswer,
): void {
  const complaints = [
    Math.abs(latitude) <= 90 ? "" : `the latitude ${latitude} is not between −90 and 90`,
    Math.abs(longitude) <= 180 ? "" : `the longitude ${longitude} is not between −180 and 180`,
    isTimeZone(zone) ? "" : `${quoted(zone)} is not an IANA time zone, such as Europe/Berlin`,
    population >= 1 && population < 2e10
      ? ""
      : `the population ${population} is not a number of people`,
  ].filter(Boolean);
  if (complaints.length > 0) throw new UserError(`For ${quoted(name)}, ${listed(complaints)}.`);
}

/** The one kind of place that all the file's unmistakable names are, if there are several of those. */
function commonScope(matches: GazetteerEntry[][]): PlaceScope | undefined {
  const certain = matches.filter((entries) => entries.length === 1).map(([entry]) => entry);
  if (certain.length < 2) return undefined;
  return certain[0].scopes.find((scope) => certain.every(({ scopes }) => scopes.includes(scope)));
}

function candidatesFor(
  gazetteer: Gazetteer,
  name: string,
  facts: PlaceFacts,
  answer: PlaceAnswer,
): GazetteerEntry[] {
  if (answer.entry !== undefined) {
    const exact = gazetteer.byId(answer.entry);
    const found = exact ? [exact] : gazetteer.lookUp(answer.entry);
    if (found.length === 0)
      throw new UserError(
        `${quoted(answer.entry)}, given for ${quoted(name)}, is not a known place.`,
      );
    return found;
  }
  const byName = gazetteer.lookUp(name, facts.scope);
  return byName.length === 1 || facts.code === undefined
    ? byName
    : ([gazetteer.lookUp(facts.code, facts.scope), byName].find((found) => found.length === 1) ??
        byName);
}

function settle(name: string, known: PlaceFacts, entries: GazetteerEntry[]): Location | Unlocated {
  const { latitude, longitude, zone, summerRows, serology } = known;
  const entry = entries.length === 1 ? entries[0] : undefined;
  const home = zone ?? entry?.sites[0].zone;
  const own =
    latitude !== undefined && longitude !== undefined && home !== undefined
      ? [{ latitude, longitude, zone: home, weight: 1 }]
      : undefined;
  const sites = own ?? entry?.sites;
  const population = known.population ?? entry?.population;
  if (sites && population !== undefined) {
    const label = entry && /^([A-Za-z]{2,3}|\w*\d+|ny_\w+)$/.test(name) ? entry.name : name;
    const { id = `?${name}`, code, within = [], region, division } = entry ?? {};
    return {
      id,
      label,
      code,
      population,
      sites,
      within,
      region,
      summerRows,
      serology,
      group: known.group ?? division,
    };
  }
  if (entries.length === 0 && !own && NOT_A_PLACE.test(name))
    return { reason: "it is a total, or no place on the map" };
  const candidates = entries.map((each) => ({ id: each.id, label: describeEntry(each) }));
  if (own) return { reason: "it has no population", candidates };
  if (entries.length > 1)
    return {
      reason: `it could be ${candidates
        .slice(0, 4)
        .map(({ label }) => label)
        .join(" or ")}`,
      candidates,
    };
  return {
    reason: `it is not a known place, so it has no ${population === undefined ? "position and no population" : "position"}`,
    candidates,
  };
}

/** Finds each of the dataset's places on Earth. A name with several meanings or none is never guessed. */
export async function locatePlaces(
  dataset: Dataset,
  answers: ReadonlyMap<string, PlaceAnswer>,
  notes: Note[],
): Promise<Map<string, Location | Unlocated>> {
  const names = unique([...dataset.series, ...dataset.covariates].map(({ place }) => place));
  const factsOf = (name: string): PlaceFacts => dataset.places.get(name) ?? {};
  const isAmerican =
    answers.size === 0 &&
    names.every((name) => ["us", "fluview"].includes(factsOf(name).scope ?? ""));
  const gazetteer = await loadGazetteer(isAmerican ? "us" : "world");
  for (const [name, answer] of answers) checkAnswer(name, answer);
  const matches = names.map((name) =>
    candidatesFor(gazetteer, name, factsOf(name), answers.get(name) ?? {}),
  );
  const scope = commonScope(matches);
  const inferred: string[] = [];
  const located = new Map(
    names.map((name, i) => {
      const alike = matches[i].filter(
        ({ scopes }) => scope !== undefined && scopes.includes(scope),
      );
      const isInferred = matches[i].length > 1 && alike.length === 1;
      if (isInferred) inferred.push(`${name} as ${describeEntry(alike[0])}`);

      return [
        name,
        settle(
          name,
          { ...factsOf(name), ...definedIn(answers.get(name) ?? {}) },
          isInferred ? alike : matches[i],
        ),
      ];
    }),
  );
  if (inferred.length > 0) {
    notes.push({
      kind: "assumed",
      text: `Every other place is of one kind, so these were read to match: ${listed(inferred)}.`,
    });
  }
  if (names.some((name) => factsOf(name).scope === "fluview" && name === "New York")) {
    notes.push({
      kind: "assumed",
      text: "In FluView, New York is the state without New York City.",
    });
  }
  return located;
}
