import type { ReactNode } from "react";
import { type Daily, sitesOf } from "../../data/daily.ts";
import type { AnalysisInput } from "../../data/read.ts";
import { WeatherConsent } from "../controls/WeatherConsent.tsx";
import { askOpenMeteo } from "../store/open-meteo.ts";
import { weather } from "./model.ts";

export function FetchWeather({
  daily,
  origin,
}: {
  daily: Daily;
  origin: AnalysisInput;
}): ReactNode {
  const sites = sitesOf(daily).filter(
    ([name]) => !origin.weather.some(({ place }) => place === name),
  );
  const lastDay = daily.first + daily.length - 1;
  const start = (): void =>
    void askOpenMeteo(
      sites,
      { day: lastDay },
      (series) =>
        weather.saved.origin === origin &&
        weather.open({ ...origin, weather: [...origin.weather, ...series] }, false),
    );
  return <WeatherConsent places={sites.length} onConsent={start} />;
}
