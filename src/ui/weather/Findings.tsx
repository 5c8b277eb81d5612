import { type ReactNode, useMemo, useState } from "react";
import type { Daily } from "../../data/daily.ts";
import { counted, formatNumber } from "../../data/wording.ts";
import { describeEffects } from "../../project/exports/weather-report.ts";
import { exampleTruth } from "../../weather/example.ts";
import type { Regression } from "../../weather/regression.ts";
import type { WeatherSettings } from "../../weather/specification.ts";
import { Chart } from "../charts/Chart.tsx";
import { Charts } from "../charts/Charts.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import { Warnings } from "../controls/Warnings.tsx";
import { Comparison } from "./Comparison.tsx";
import { Experiments } from "./Experiments.tsx";
import { cumulativeFigure, lagFigures, residualFigures, seasonFigure } from "./figures.ts";
import { JackknifeTab } from "./JackknifeTab.tsx";

const TABS = [
  ["table", "Specifications"],
  ["seasons", "Seasons"],
  ["residuals", "Residuals"],
  ["jackknife", "Jackknife"],
  ["experiments", "Experiments"],
] as const;

export function Findings({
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
  const truth = useMemo(() => (isExample ? exampleTruth() : undefined), [isExample]);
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
            {truth !== undefined && (
              <p className="hint">
                In this simulation only UV acts. Its true effect over 18 days is about{" "}
                {formatNumber(truth, 2)} points.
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
