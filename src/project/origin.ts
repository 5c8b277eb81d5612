import type { Dataset } from "../data/dataset.ts";
import { supplement } from "../data/merge.ts";
import { weatherDataset } from "../data/open-meteo.ts";
import { STUDIES } from "../data/studies/studies.ts";
import { listed } from "../data/wording.ts";
import type { Origin } from "./project.ts";

/** The study or example, completed by what was read from the files and then by the weather. */
export function joinOrigin({ weather }: Origin, base?: Dataset, read?: Dataset): Dataset {
  return [base, read, weather.length > 0 ? weatherDataset(weather) : undefined]
    .filter((part) => part !== undefined)
    .reduce((whole, extra) => supplement(whole, extra));
}

export function titleOf({ base, files }: Origin): string {
  if (base) return base === "example" ? "Example: six flu seasons" : STUDIES[base].title;
  return listed(
    files.map(({ name }) => name),
    3,
  );
}
