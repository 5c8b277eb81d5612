import { counted, formatNumber, listed } from "../../data/wording.ts";
import { unique } from "../../math/arrays.ts";
import type { Regression } from "../../weather/regression.ts";
import {
  EFFECT_NAMES,
  ESTIMATORS,
  FORMS,
  SHORT_ESTIMATORS,
  type Specification,
  unitsOfEffect,
} from "../../weather/specification.ts";
import { isoDate } from "../../world/days.ts";
import { CITATIONS } from "../citations.ts";
import type { Cell } from "../csv.ts";
import type { PageReport } from "./html-report.ts";

export const Z_95 = 1.959964;

/** A regression as `--json` prints it. */
export function reportRegression({ cumulative, terms, ...rest }: Regression): object {
  return {
    ...rest,
    cumulative: Object.fromEntries(cumulative.map(({ name, ...effect }) => [name, effect])),
    terms,
  };
}

export function coefficientsTable({ terms, cumulative }: Regression): Cell[][] {
  return [
    ["kind", "term", "estimate", "se", "se_uncorrected"],
    ...terms.map(({ name, estimate, se, seUncorrected }) => [
      "coefficient",
      name,
      estimate,
      se,
      seUncorrected,
    ]),
    ...cumulative.map(({ name, estimate, se, seUncorrected }) => [
      "cumulative",
      name,
      estimate,
      se,
      seUncorrected,
    ]),
  ];
}

const effectsOf = ({ effects }: Specification): string =>
  listed(
    effects.map((name) => EFFECT_NAMES[name].toLowerCase()),
    7,
  ) || "none";

/** Specifications side by side: each cumulative effect, with its standard error in brackets. */
export function specificationRows(regressions: readonly Regression[]): string[][] {
  const row = (label: string, cell: (regression: Regression) => string): string[] => [
    label,
    ...regressions.map(cell),
  ];
  const about = (label: string, cell: (spec: Specification) => string): string[] =>
    row(label, ({ specification }) => cell(specification));
  return [
    ["Cumulative effect", ...regressions.map((_, i) => (i === 0 ? "Current" : `Kept ${i}`))],
    ...unique(regressions.flatMap(({ cumulative }) => cumulative.map(({ name }) => name))).map(
      (name) =>
        row(name, ({ cumulative }) => {
          const effect = cumulative.find((own) => own.name === name);
          return effect ? `${formatNumber(effect.estimate)} (${formatNumber(effect.se)})` : "";
        }),
    ),
    about("Estimator", ({ estimator }) => SHORT_ESTIMATORS[estimator]),
    about("Fixed effects", effectsOf),
    about(
      "Lags",
      ({ lagDays, binDays, form }) =>
        `0 to ${lagDays}, ${form === "lags" ? `by ${binDays}` : form}`,
    ),
    about("Controls", ({ controls }) => listed(controls) || "none"),
    about(
      "Dates",
      ({ from, until }) =>
        [
          from === undefined ? "" : `from ${isoDate(from)}`,
          until === undefined ? "" : `until ${isoDate(until)}`,
        ]
          .join(" ")
          .trim() || "all",
    ),
    row(
      "Rows",
      ({ observations, clusters }) =>
        `${counted(observations, "row")}, ${counted(clusters, "unit")}`,
    ),
  ];
}

export function describeEffects({ cumulative, specification }: Regression): string[] {
  return cumulative.map(({ name, estimate, se }) => {
    const [lower, upper] = [estimate - Z_95 * se, estimate + Z_95 * se];
    const verdict = lower * upper > 0 ? "" : ", which includes no effect";
    return `One more unit of ${name}: ${formatNumber(estimate)} (${unitsOfEffect(specification).toLowerCase()}). The 95% interval is ${formatNumber(lower)} to ${formatNumber(upper)}${verdict}.`;
  });
}

export function weatherReport(regressions: readonly Regression[]): PageReport {
  const [main] = regressions;
  const { specification: spec, observations, clusters } = main;
  return {
    findings: describeEffects(main),
    warnings: main.warnings,
    tables: [{ title: "Specifications", rows: specificationRows(regressions) }],
    methods: `We followed Carleton et al. (2021), with ${counted(observations, "day")} in ${counted(clusters, "unit")}. ${ESTIMATORS[spec.estimator]}. Weather enters at lags of 0 to ${spec.lagDays} days. ${FORMS[spec.form]}${spec.form === "lags" ? ` of ${counted(spec.binDays, "day")}` : ""}. The fixed effects are ${effectsOf(spec)}. Errors are clustered by unit.`,
    citations: [CITATIONS.carleton],
  };
}
