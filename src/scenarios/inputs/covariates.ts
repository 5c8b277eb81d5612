import { hasCounts, newAndTotal } from "../../data/daily.ts";
import { baseOf, type Note } from "../../data/dataset.ts";
import { monthNamed } from "../../data/table/dates.ts";
import { listed, quoted } from "../../data/wording.ts";
import { clamp, mean, range, unique } from "../../math/arrays.ts";
import { bridged, smoothed } from "../../math/series.ts";
import { UserError } from "../../math/user-error.ts";
import { dayNumber, dayOfYear, nameDayOfYear } from "../../world/days.ts";
import { type FitSettings, USUAL_SINUSOID } from "../settings.ts";
import type { Extras, Tables } from "./tables.ts";
import { extended, pastOf, type Timeline } from "./timeline.ts";

/** What preparing a covariate works from. `places` are positions in the tables. */
export interface Setting {
  tables: Tables;
  places: { index: number; name: string; population: number }[];
  timeline: Timeline;
  settings: FitSettings;
  notes: Note[];
}

const MOST_TESTS = 0.005;
/** Before the first survey, mask use rises from nothing over this many days. */
const UPTAKE_DAYS = 45;

const maskColumn = ({ daily }: Tables): string | undefined =>
  [...daily.columns.keys()].find((name) => /^mask/i.test(name));

/** Those of the paper's four that these data allow. Masks and a season can always be assumed. */
export function usualCovariates({ daily }: Tables): string[] {
  return [
    "seasonality",
    ...(daily.columns.has("mobility") ? ["mobility"] : []),
    "mask",
    ...(hasCounts(daily, "tests") ? ["testing"] : []),
  ];
}

export function otherCovariates(tables: Tables): string[] {
  const names = unique([
    ...tables.daily.columns.keys(),
    ...tables.extras.flatMap(({ facts }) => [...facts.keys()]),
  ]);
  return names.filter(
    (name) =>
      !baseOf(name) && !/^(mask|mobility$|cum_|fips$|in_icu$|on_ventilator$)|_id$|_bed/i.test(name),
  );
}

/** Bridges gaps, and gives a place with no values the mean of the others. */
function completed(
  name: string,
  pasts: Float64Array[],
  { places, notes }: Setting,
): Float64Array[] {
  const known = pasts.filter((past) => past.some(Number.isFinite)).map(bridged);
  if (known.length === 0)
    throw new UserError(
      `The covariate ${quoted(name)} has no value on or before the start. Leave it out, or start later.`,
    );
  const tell = (which: (past: Float64Array) => boolean, text: string): void => {
    const names = places.filter((_, l) => which(pasts[l])).map((place) => place.name);
    if (names.length > 0)
      notes.push({ kind: "warning", text: `${quoted(name)} ${text} ${listed(names)}.` });
  };
  tell(
    (past) =>
      past.some(Number.isFinite) &&
      past.subarray(past.findIndex(Number.isFinite)).some(Number.isNaN),
    "has gaps, which were bridged, in",
  );
  tell(
    (past) => !past.some(Number.isFinite),
    "is the mean of the other places, as it has no values, in",
  );
  return pasts.map((past) =>
    past.some(Number.isFinite)
      ? bridged(past)
      : past.map((_, t) => mean(known.map((own) => own[t]))),
  );
}

function rawPasts(
  name: string,
  { tables: { daily, extras }, places, timeline }: Setting,
): Float64Array[] {
  const column = daily.columns.get(name);
  if (!column && !extras.some(({ facts }) => facts.has(name)))
    throw new UserError(`The data have no covariate ${quoted(name)}.`);
  return places.map(({ index }) =>
    column
      ? pastOf(daily, column, index, timeline)
      : new Float64Array(timeline.today + 1).fill(extras[index].facts.get(name) ?? NaN),
  );
}

export function pastsOf(name: string, setting: Setting): Float64Array[] {
  return completed(name, rawPasts(name, setting), setting);
}

function weeklyRatios({ pneumonia }: Extras, lastDay: number): Float64Array {
  const past = pneumonia.filter(
    ({ year, week, deaths }) => deaths >= 0 && dayNumber(year, 1, 7 * week + 3) <= lastDay,
  );
  const weeks = Float64Array.from(range(52), (i) =>
    mean(past.filter(({ week }) => week === i + 1).map(({ deaths }) => deaths)),
  );
  const smooth = smoothed(weeks, 1.5, true);
  return smooth.map((deaths) => deaths / mean(smooth));
}

function seasonality(setting: Setting): Float64Array[] {
  const { tables, places, timeline, settings, notes } = setting;
  const own = places.map(({ index }) =>
    weeklyRatios(tables.extras[index], timeline.first + timeline.today),
  );
  const known = own.filter((weeks) => weeks.every(Number.isFinite));
  const season = settings.season ?? (known.length > 0 ? undefined : USUAL_SINUSOID);
  const days = range(timeline.length).map((t) => dayOfYear(timeline.first + t));
  if (season && "amplitude" in season) {
    notes.push({
      kind: "assumed",
      text: `In place of pneumonia deaths, the season is a sinusoid of ±${Math.round(100 * season.amplitude)}% that peaks on ${nameDayOfYear(season.peakDay)}.`,
    });
    return places.map(() =>
      Float64Array.from(
        days,
        (day) => 1 + season.amplitude * Math.cos((2 * Math.PI * (day - season.peakDay)) / 365.25),
      ),
    );
  }
  if (season)
    notes.push({
      kind: "assumed",
      text: "In place of pneumonia deaths, the season is the R0 of a Studio fit, over its mean.",
    });
  return own.map((weeks) => {
    const curve =
      season?.curve ??
      (known.includes(weeks) ? weeks : weeks.map((_, i) => mean(known.map((each) => each[i]))));
    return Float64Array.from(days, (day) => {
      const week = 52 + ((day - 4) * 52) / 365;
      return (
        curve[Math.floor(week) % 52] * (1 - (week % 1)) +
        curve[(Math.floor(week) + 1) % 52] * (week % 1)
      );
    });
  });
}

/** A fact such as mask_always_jul2020 is a survey in the middle of that month. It sets the level of a daily series that covers it. */
function anchored(series: Float64Array, { facts }: Extras, { first }: Timeline): Float64Array {
  const surveys = [...facts].flatMap(([name, share]) => {
    const [, month = "", year] = /^mask.*_([a-z]{3})(\d{4})$/i.exec(name) ?? [];
    const t = dayNumber(Number(year), monthNamed(month), 15) - first;
    return t >= 0 && t < series.length ? [{ t, share }] : [];
  });
  const smooth = smoothed(series, 4).map((value, t) => (Number.isNaN(series[t]) ? NaN : value));
  const covering = surveys.findLast(({ t }) => smooth[t] > 0);
  const path = smooth.map((share) =>
    clamp(share * (covering ? covering.share / smooth[covering.t] : 1), 0, 1),
  );
  for (const { t, share } of surveys) if (Number.isNaN(path[t])) path[t] = share;
  const start = path.findIndex(Number.isFinite);
  for (let t = 0; start > UPTAKE_DAYS && t < start; t++)
    path[t] = path[start] * Math.max(0, 1 - (start - t) / UPTAKE_DAYS);
  path.set(bridged(path.subarray(0, series.findIndex(Number.isFinite) + 1)));
  return path;
}

function masks(setting: Setting): Float64Array[] {
  const { tables, places, timeline, settings, notes } = setting;
  const column = maskColumn(tables);
  const raw =
    column === undefined
      ? places.map(() => new Float64Array(timeline.today + 1).fill(NaN))
      : rawPasts(column, setting);
  const scale = raw.some((past) => past.some((share) => share > 1)) ? 100 : 1;
  const paths = raw.map((past, l) =>
    anchored(
      past.map((share) => share / scale),
      tables.extras[places[l].index],
      timeline,
    ),
  );
  if (paths.some((path) => path.some(Number.isFinite))) {
    notes.push({
      kind: "assumed",
      text: `Mask use is ${column ?? "from the surveys"}, at the level of any survey in the table of places, in place of IHME's unpublished series.`,
    });
    return completed("mask", paths, setting);
  }
  notes.push({
    kind: "assumed",
    text: `There are no data on masks, so ${Math.round(100 * settings.maskUse)}% are taken to wear one, with the effect that the paper found.`,
  });
  return paths.map((path) => path.fill(settings.maskUse));
}

function testing(setting: Setting): Float64Array[] {
  const {
    tables: { daily },
    places,
    timeline,
  } = setting;
  const { totals } = newAndTotal(daily, "tests");
  const rates = places.map(({ index, population }) => {
    const own = bridged(pastOf(daily, totals, index, timeline));
    return smoothed(
      own.map((total, t) => Math.max(0, total - own[Math.max(0, t - 1)]) / population),
      5,
    );
  });
  return completed("testing", rates, setting).map((past) => {
    const now = past[timeline.today];
    const growth = Math.max(0, now / (timeline.today - past.findIndex((rate) => rate > 0) + 1));
    return extended(past, timeline, (ahead) =>
      Math.min(Math.max(now, MOST_TESTS), now + growth * ahead),
    );
  });
}

/** By place, over the whole timeline. Mobility has a plan of its own. Any other is held at its last value. */
export function covariatePaths(name: string, setting: Setting): Float64Array[] {
  if (name === "seasonality") return seasonality(setting);
  if (name === "testing") return testing(setting);
  return (name === "mask" ? masks(setting) : pastsOf(name, setting)).map((past) =>
    extended(past, setting.timeline),
  );
}
