import { type ReactNode, useMemo, useState } from "react";
import type { Daily } from "../../data/daily.ts";
import { counted, formatNumber } from "../../data/wording.ts";
import { obtain } from "../../math/arrays.ts";
import { obstacleOf } from "../../math/user-error.ts";
import {
  coefficientsTable,
  describeEffects,
  specificationRows,
  weatherReport,
} from "../../project/exports/weather-report.ts";
import { isSameJson } from "../../project/same-json.ts";
import { exampleTruth } from "../../weather/example.ts";
import type { Regression } from "../../weather/regression.ts";
import type { Specification, WeatherSettings } from "../../weather/specification.ts";
import { useAnalysis } from "../analysis/analysis.ts";
import { AnalysisPage } from "../analysis/AnalysisPage.tsx";
import { Chart } from "../charts/Chart.tsx";
import { Charts } from "../charts/Charts.tsx";
import { DataTable } from "../controls/DataTable.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import { Warnings } from "../controls/Warnings.tsx";
import { ExportCard } from "../exports/ExportCard.tsx";
import { useAnswer } from "../store/use-answer.ts";
import { Experiments } from "./Experiments.tsx";
import { FetchWeather } from "./FetchWeather.tsx";
import { cumulativeFigure, lagFigures, residualFigures, seasonFigure } from "./figures.ts";
import { JackknifeTab } from "./JackknifeTab.tsx";
import { call, weather } from "./model.ts";
import { SpecificationForm } from "./SpecificationForm.tsx";

const TABS = [
  ["table", "Specifications"],
  ["seasons", "Seasons"],
  ["residuals", "Residuals"],
  ["jackknife", "Jackknife"],
  ["experiments", "Experiments"],
] as const;

/** A regression, or why there is none. */
type Attempt = Regression | string;

const attempts = new WeakMap<Daily, WeakMap<Specification, Promise<Attempt>>>();

function attempt(daily: Daily, specification: Specification): Promise<Attempt> {
  const own = obtain(attempts, daily, () => new WeakMap<Specification, Promise<Attempt>>());
  return obtain(own, specification, () =>
    call("regress", { daily, specification }).catch(obstacleOf),
  );
}

function Comparison({
  regressions,
  settings,
}: {
  regressions: Regression[];
  settings: WeatherSettings;
}): ReactNode {
  const { specification, kept } = settings;
  const [header, ...rows] = specificationRows(regressions);
  const tools = regressions.map((own, i) =>
    i === 0 ? (
      <button
        key={i}
        className="quiet"
        onClick={() => weather.changeSettings({ kept: [...kept, specification] })}
      >
        Keep
      </button>
    ) : (
      <button
        key={i}
        className="quiet"
        aria-label={`Remove kept ${i}`}
        onClick={() =>
          weather.changeSettings({
            kept: kept.filter((other) => !isSameJson(other, own.specification)),
          })
        }
      >
        Remove
      </button>
    ),
  );
  return (
    <>
      <p className="muted">
        Keep a specification, then change it, to see how much the answer depends on it. Standard
        errors are in brackets.
      </p>
      <DataTable label="Specifications" header={header} rows={[...rows, ["", ...tools]]} />
    </>
  );
}

function Findings({
  daily,
  regressions,
  settings,
  isExample,
}: {
  daily: Daily;
  regressions: Regression[];
  settings: WeatherSettings;
  isExample: boolean;
}): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number][0]>("table");
  const [main] = regressions;
  const figures = useMemo(
    () => ({
      lags: lagFigures(main),
      cumulative: cumulativeFigure(main),
      season: seasonFigure(main),
      residuals: residualFigures(main),
    }),
    [main],
  );
  return (
    <>
      <section className="card stack" aria-label="Effects">
        <div className="columns roomy">
          <div className="stack tight">
            <h2>Summed over {counted(main.specification.lagDays + 1, "day")}</h2>
            <ul className="bullets wraps">
              {describeEffects(main).map((text) => (
                <li key={text}>{text}</li>
              ))}
            </ul>
            {isExample && (
              <p className="hint">
                In this simulation only UV acts. Its true effect over 18 days is about{" "}
                {formatNumber(exampleTruth(), 2)} points.
              </p>
            )}
          </div>
          <Chart figure={figures.cumulative} />
        </div>
        <Warnings texts={main.warnings} />
        <Charts figures={figures.lags} />
      </section>
      <section className="card stack" aria-label="Analyses">
        <Tabs label="Analyses" tabs={TABS} selected={tab} onSelect={setTab}>
          {tab === "table" && <Comparison regressions={regressions} settings={settings} />}
          {tab === "seasons" &&
            (main.seasons.length > 0 ? (
              <Chart
                figure={figures.season}
                caption="Each month's weather times the cumulative effects, against the mean month, with 95% intervals. Months with no weather in the data are left out."
              />
            ) : (
              <p className="callout">Seasons need effects that are linear and not split.</p>
            ))}
          {tab === "residuals" && <Charts figures={figures.residuals} />}
          {tab === "jackknife" && <JackknifeTab daily={daily} regression={main} />}
          {tab === "experiments" && <Experiments />}
        </Tabs>
      </section>
    </>
  );
}

export default function WeatherPage(): ReactNode {
  const { origin, settings, data: daily } = useAnalysis(weather);
  const ask = useMemo(
    () =>
      daily &&
      (() =>
        Promise.all([settings.specification, ...settings.kept].map((own) => attempt(daily, own)))),
    [daily, settings],
  );
  const answers = useAnswer(ask, daily);
  const regressions =
    answers && typeof answers[0] !== "string"
      ? answers.filter((own) => typeof own !== "string")
      : undefined;
  return (
    <AnalysisPage
      model={weather}
      origin={origin}
      question="Does the weather change how fast cases grow?"
      hint="Drop daily rows of place, date, cases and weather, in one file or several."
      about={
        regressions &&
        `${counted(regressions[0].observations, "observation")} in ${counted(regressions[0].clusters, "unit")}`
      }
      notes={daily?.notes}
      controls={
        daily && (
          <>
            {!origin.base && <FetchWeather daily={daily} origin={origin} />}
            <SpecificationForm daily={daily} spec={settings.specification} />
          </>
        )
      }
    >
      <Warnings texts={[...new Set(answers?.filter((own) => typeof own === "string"))]} />
      {daily && regressions && (
        <Findings
          daily={daily}
          regressions={regressions}
          settings={settings}
          isExample={origin.base === "example"}
        />
      )}
      <ExportCard
        data={weather.titleOf(origin)}
        tables={[["Coefficients", regressions && (() => coefficientsTable(regressions[0]))]]}
        report={regressions && (() => weatherReport(regressions))}
      />
    </AnalysisPage>
  );
}
