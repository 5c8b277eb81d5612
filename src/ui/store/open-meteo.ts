import type { Series } from "../../data/dataset.ts";
import {
  fetchWeather,
  OPEN_METEO_URL,
  PLACES_PER_MINUTE,
  type WeatherOptions,
} from "../../data/open-meteo.ts";
import type { Site } from "../../world/sun.ts";
import { recall } from "../preferences.ts";
import { load, type Loader, whenIdle } from "./loading.ts";

/** `keep` gets what arrived, even if the rest is cancelled or fails. It is run by `whenIdle`. */
export async function askOpenMeteo(
  sites: readonly [place: string, site: Site][],
  end: WeatherOptions["end"],
  keep: (series: Series[]) => Promise<void> | false,
): Promise<void> {
  const series: Series[] = [];
  async function ask({ signal, report }: Loader): Promise<void> {
    const url = recall("weatherUrl") ?? OPEN_METEO_URL;
    for await (const step of fetchWeather(sites, { url, end, signal })) {
      series.push(...step.series);
      const waiting = step.done % PLACES_PER_MINUTE === 0 ? "; waiting a minute for its limit" : "";
      report(
        `Weather for ${step.done} of ${sites.length} places${waiting}`,
        step.done / sites.length,
      );
    }
  }
  await load("Asking Open-Meteo", ask, { topic: "open-meteo" });
  if (series.length > 0) await whenIdle(() => keep(series));
}
