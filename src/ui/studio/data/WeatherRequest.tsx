import { type ReactNode, useState } from "react";
import { describeCovariate } from "../../../data/covariates.ts";
import { OPEN_METEO_URL, PLACES_PER_MINUTE, WEATHER_YEARS } from "../../../data/open-meteo.ts";
import { counted, listed } from "../../../data/wording.ts";
import { covariatesOf } from "../../../seasonal/model/custom-model.ts";
import type { Prepared } from "../../../seasonal/prepare/prepare.ts";
import { Dialog } from "../../controls/Dialog.tsx";
import { recall } from "../../preferences.ts";
import { fetchMissingWeather } from "../../store/data-actions.ts";
import type { Data } from "../../store/studio.ts";

export function WeatherRequest({ data, prepared }: { data: Data; prepared: Prepared }): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  if (!prepared.panel) return null;
  const lacking = prepared.sites.filter(
    ([name]) => !data.weather.some(({ place }) => place === name),
  ).length;
  const minutes = Math.floor((lacking - 1) / PLACES_PER_MINUTE);
  function confirm(): void {
    setIsAsking(false);
    void fetchMissingWeather();
  }
  return (
    <section className="card stack tight" aria-label="Covariates">
      <div className="row spread">
        <h2>Covariates</h2>
        <button disabled={lacking === 0} onClick={() => setIsAsking(true)}>
          Fetch weather…
        </button>
      </div>
      <p>
        {listed(
          covariatesOf(prepared.panel).map((name) => describeCovariate(name).label),
          12,
        )}
        .
      </p>
      <p className="hint">Each is averaged over its years into one year, which then repeats.</p>
      {isAsking && (
        <Dialog title="Fetch weather from Open-Meteo?" onClose={() => setIsAsking(false)}>
          <p>
            Only the coordinates of {counted(lacking, "place")} and a range of years are sent, to{" "}
            {new URL(recall("weatherUrl") ?? OPEN_METEO_URL).host}. None of your counts or place
            names leave this machine.
          </p>
          <p>
            You get {WEATHER_YEARS} years of humidity, temperature and solar radiation.
            {minutes > 0 &&
              ` To stay within the service’s limits, this takes about ${counted(minutes, "minute")}.`}{" "}
            Free use is for non-commercial work, with credit to Open-Meteo.com (CC BY 4.0).
          </p>
          <div className="row">
            <button className="primary" onClick={confirm}>
              Send coordinates
            </button>
            <button onClick={() => setIsAsking(false)}>Cancel</button>
          </div>
        </Dialog>
      )}
    </section>
  );
}
