import type { ReactNode } from "react";
import { mean, range } from "../../math/arrays.ts";
import { entriesOf } from "../../math/records.ts";
import type { NamedFit } from "../../project/project.ts";
import { otherCovariates, usualCovariates } from "../../scenarios/inputs/covariates.ts";
import type { Tables } from "../../scenarios/inputs/tables.ts";
import {
  LIMITS,
  type Scenario,
  SCENARIO_NAMES,
  type ScenarioSettings,
  USUAL_OWN,
  USUAL_SINUSOID,
} from "../../scenarios/settings.ts";
import { CheckList } from "../analysis/CheckList.tsx";
import {
  Checkbox,
  DateField,
  NumberField,
  parseTyped,
  SelectField,
  TextField,
  SeedField,
} from "../controls/fields.tsx";
import { Slider } from "../controls/Slider.tsx";
import { useProject } from "../store/project.ts";
import { scenarios } from "./model.ts";

const MASKS = {
  label: "Mask level",
  least: 0,
  most: 1,
  step: 0.01,
  format: (share: number): string => `${Math.round(100 * share)}%`,
};

const change = (part: Partial<ScenarioSettings>): void => scenarios.changeSettings(part);

function curveOf({ outline: { days, r0 } }: NamedFit): number[] {
  return range(52).map(
    (week) => r0[days.findIndex((day) => (day - 1) % 364 === 7 * week + 3)] / mean(r0),
  );
}

function SeasonFields({
  season,
  hasPneumonia,
}: {
  season: ScenarioSettings["season"];
  hasPneumonia: boolean;
}): ReactNode {
  const fits = useProject((project) => project.fits).filter(({ outline }) => !outline.dated);
  const sinusoid = season
    ? "amplitude" in season
      ? season
      : undefined
    : hasPneumonia
      ? undefined
      : USUAL_SINUSOID;
  function choose(choice: string): void {
    const fit = fits.find(({ name }) => `:${name}` === choice);
    if (choice !== "curve")
      change({
        season: fit ? { curve: curveOf(fit) } : choice === "sinusoid" ? USUAL_SINUSOID : undefined,
      });
  }
  const options: [string, string][] = [
    ["sinusoid", "A sinusoid"],
    ...fits.map(({ name }): [string, string] => [`:${name}`, `R0 of ${name}`]),
  ];
  if (hasPneumonia) options.unshift(["pneumonia", "Pneumonia deaths"]);
  if (season && "curve" in season) options.push(["curve", "The Studio fit that was chosen"]);
  return (
    <>
      <SelectField
        label="Seasonal curve"
        hint="A fit that you keep in the Studio is offered here."
        value={sinusoid ? "sinusoid" : season ? "curve" : "pneumonia"}
        options={options}
        onChange={choose}
      />
      {sinusoid && (
        <NumberField
          label="Amplitude"
          value={sinusoid.amplitude}
          limits={LIMITS.amplitude}
          onChange={(amplitude) => change({ season: { ...sinusoid, amplitude } })}
        />
      )}
      {sinusoid && (
        <NumberField
          label="Peak day"
          value={sinusoid.peakDay}
          limits={LIMITS.peakDay}
          onChange={(peakDay) => change({ season: { ...sinusoid, peakDay } })}
        />
      )}
    </>
  );
}

function checkFatality(text: string): string | undefined {
  const [least, most] = LIMITS.fatalityPercent;
  return text === "" || (parseTyped(text) >= least && parseTyped(text) <= most)
    ? undefined
    : `Enter a number from ${least} to ${most}, or nothing.`;
}

export function SettingsForm({
  tables,
  settings,
  days,
}: {
  tables: Tables;
  settings: ScenarioSettings;
  days?: number[];
}): ReactNode {
  const { own = USUAL_OWN } = settings;
  const changeOwn = (part: Partial<Scenario>): void => change({ own: { ...own, ...part } });
  return (
    <>
      <h2 className="eyebrow">Your scenario</h2>
      <Slider
        scale={MASKS}
        value={own.maskLevel}
        onChange={(maskLevel) => changeOwn({ maskLevel })}
      />
      <Checkbox
        label="Mandates return"
        value={own.reimposes}
        onChange={(reimposes) => changeOwn({ reimposes })}
      />
      {own.reimposes && (
        <NumberField
          label="At daily deaths per million"
          value={own.threshold}
          limits={LIMITS.threshold}
          onChange={(threshold) => changeOwn({ threshold })}
        />
      )}
      {own.reimposes && (
        <NumberField
          whole
          label="For this many days"
          value={own.durationDays}
          limits={LIMITS.durationDays}
          onChange={(durationDays) => changeOwn({ durationDays })}
        />
      )}
      <SelectField
        label="Count deaths averted against"
        value={settings.baseline}
        options={entriesOf(SCENARIO_NAMES)}
        onChange={(baseline) => change({ baseline })}
      />
      <DateField
        label="Use data up to"
        value={settings.from ?? days?.[0]}
        onChange={(from) => change({ from })}
      />
      <DateField
        label="Project until"
        value={settings.until ?? days?.at(-1)}
        onChange={(until) => change({ until })}
      />
      <details>
        <summary>Expert settings</summary>
        <div className="stack">
          <CheckList
            legend="Covariates"
            options={[...usualCovariates(tables), ...otherCovariates(tables)].map((name) => [
              name,
              name,
            ])}
            chosen={settings.covariates ?? usualCovariates(tables)}
            onChange={(covariates) => change({ covariates })}
          />
          <SeasonFields
            season={settings.season}
            hasPneumonia={tables.extras.some(({ pneumonia }) => pneumonia.length > 0)}
          />
          <TextField
            label="Fatality ratio (%)"
            placeholder="By age, or 0.78"
            value={String(settings.fatalityPercent ?? "")}
            check={checkFatality}
            onChange={(text) => change({ fatalityPercent: parseTyped(text) || undefined })}
          />
          <NumberField
            label="Mask use, if there are no data"
            value={settings.maskUse}
            limits={LIMITS.share}
            onChange={(maskUse) => change({ maskUse })}
          />
          <NumberField
            label="θ+"
            hint="Imported infections for each susceptible, a day."
            value={settings.thetaPlus}
            limits={LIMITS.thetaPlus}
            onChange={(thetaPlus) => change({ thetaPlus })}
          />
          <NumberField
            label="θ−"
            hint="The share of the exposed who are removed, a day."
            value={settings.thetaMinus}
            limits={LIMITS.thetaMinus}
            onChange={(thetaMinus) => change({ thetaMinus })}
          />
          <NumberField
            whole
            label="Draws"
            value={settings.draws}
            limits={LIMITS.draws}
            onChange={(draws) => change({ draws })}
          />
          <SeedField value={settings.seed} onChange={(seed) => change({ seed })} />
        </div>
      </details>
    </>
  );
}
