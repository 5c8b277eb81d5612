import type { Dataset, Note, Series } from "../../data/dataset.ts";
import { isLocation, type Location, type Unlocated } from "../../data/locate.ts";
import { joinSeries } from "../../data/merge.ts";
import { listed, quoted } from "../../data/wording.ts";
import { groupBy, unique } from "../../math/arrays.ts";
import type { Measures } from "./targets.ts";

/** A place of the dataset, under the first of its spellings. */
export interface Candidate {
  name: string;
  location: Location | Unlocated;
  measures: Measures;
}

export function gatherCandidates(
  dataset: Dataset,
  locations: ReadonlyMap<string, Location | Unlocated>,
  notes: Note[],
): Candidate[] {
  const locationOf = (series: Series): Location | Unlocated =>
    locations.get(series.place) as Location | Unlocated;
  const byPlace = groupBy(dataset.series, (series) => {
    const location = locationOf(series);
    return isLocation(location) ? location.id : `?${series.place}`;
  });
  return [...byPlace.values()].map((all) => {
    const name = all[0].place;
    const others = unique(all.map(({ place }) => place)).slice(1);
    if (others.length > 0)
      notes.push({
        kind: "merged",
        text: `${listed([name, ...others].map(quoted))} are one place.`,
      });
    const joined =
      others.length > 0
        ? joinSeries(
            all.map((series) => ({ ...series, place: name })),
            notes,
          )
        : all;
    return {
      name,
      location: locationOf(all[0]),
      measures: new Map(joined.map((series) => [series.measure, series])),
    };
  });
}
