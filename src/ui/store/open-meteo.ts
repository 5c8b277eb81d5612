import type { Series } from "../../data/dataset.ts";
import {
  fetchWeather,
  OPEN_METEO_URL,
  PLACES_PER_MINUTE,
  type WeatherOptions,
} from "../../data/open-meteo.ts";
import type { Site } from "../../world/sun.ts";
import { recall } from "../preferences.ts";
import { load } from "./loading.ts";

/** `keep` gets what arrived, even if the rest is cancelled or fails. */
export function askOpenMeteo(
  sites: readonly [place: string, site: Site][],
  end: WeatherOptions["end"],
  keep: (series: Series[]) => Promise<void>,
): Promise<void> {
  return load("Asking Open-Meteo", async ({ signal, report }) => {
    const series: Series[] = [];
    try {
      for await (const step of fetchWeather(sites, {
        url: recall("weatherUrl") ?? OPEN_METEO_URL,
        end,
        signal,
      })) {
        series.push(...step.series);
        const waiting =
          step.done % PLACES_PER_MINUTE === 0 ? "; waiting a minute for its limit" : "";
        report(
          `Weather for ${step.done} of ${sites.length} places${waiting}`,
          step.done / sites.length,
        );
      }
    } finally {
      if (series.length > 0) await keep(series);
    }
  });
}
