import type { ReactNode } from "react";
import { describeCovariate } from "../../../data/covariates.ts";
import { inSentence, listed } from "../../../data/wording.ts";
import { covariatesOf } from "../../../seasonal/model/custom-model.ts";
import type { Prepared } from "../../../seasonal/prepare/prepare.ts";
import { WeatherConsent } from "../../controls/WeatherConsent.tsx";
import { fetchMissingWeather } from "../../store/data-actions.ts";
import type { Data } from "../../store/studio.ts";

export function WeatherRequest({ data, prepared }: { data: Data; prepared: Prepared }): ReactNode {
  if (!prepared.panel) return null;
  const lacking = prepared.sites.filter(
    ([name]) => !data.weather.some(({ place }) => place === name),
  ).length;
  return (
    <section className="card stack tight" aria-label="Covariates">
      <div className="row spread">
        <h2>Covariates</h2>
        <WeatherConsent places={lacking} onConsent={() => void fetchMissingWeather()} />
      </div>
      <p>
        These data have{" "}
        {listed(
          covariatesOf(prepared.panel).map((name) => inSentence(describeCovariate(name).label)),
          12,
        )}
        .
      </p>
      <p className="hint">Each is averaged over its years into one year, which then repeats.</p>
    </section>
  );
}
