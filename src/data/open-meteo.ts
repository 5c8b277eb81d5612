import { messageOf, UserError } from "../math/user-error.ts";
import {
  DAY_MILLISECONDS,
  type DayNumber,
  dayNumber,
  isoDate,
  parseIsoDate,
  yearOf,
} from "../world/days.ts";
import type { Site } from "../world/sun.ts";
import type { Dataset, Series } from "./dataset.ts";
import { dailySeries, type Point } from "./series.ts";
import { quoted } from "./wording.ts";

export const OPEN_METEO_URL = "https://archive-api.open-meteo.com/v1/archive";
export const WEATHER_YEARS = 3;

const VARIABLES = [
  "dew_point_2m_mean",
  "surface_pressure_mean",
  "temperature_2m_mean",
  "shortwave_radiation_sum",
];
/** The service counts a request as (days / 14) × (variables / 10) calls. */
const CALLS_PER_PLACE = Math.ceil(((366 * WEATHER_YEARS) / 14) * (VARIABLES.length / 10));
const CALLS_PER_MINUTE = 600;
const CALLS_PER_HOUR = 5000;
export const PLACES_PER_MINUTE = Math.floor(CALLS_PER_MINUTE / CALLS_PER_PLACE);
const PLACES_PER_HOUR = Math.floor(CALLS_PER_HOUR / CALLS_PER_PLACE);
/** The archive runs about five days behind. */
const DELAY_DAYS = 10;

export interface WeatherOptions {
  url: string;
  /** The last year or day wanted. An unfinished year gives way to the one before. */
  end: { year: number } | { day: DayNumber };
  signal?: AbortSignal;
  wait?(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

/** kg/kg from the dew point (°C) and pressure (hPa), by Bolton (1980), eq. 10; within 0.1% from −30 to 35 °C. */
export function specificHumidity(dewPoint: number, pressure: number): number {
  const vapour = 6.112 * Math.exp((17.67 * dewPoint) / (dewPoint + 243.5));
  return (0.622 * vapour) / (pressure - 0.378 * vapour);
}

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal?.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    });
  });
}

function spanOf(end: WeatherOptions["end"]): [DayNumber, DayNumber] {
  const newest = Math.floor(Date.now() / DAY_MILLISECONDS) - DELAY_DAYS;
  if ("day" in end)
    return [Math.min(end.day, newest) - 365 * WEATHER_YEARS, Math.min(end.day, newest)];
  const year = Math.min(end.year, yearOf(newest) - 1);
  return [dayNumber(year - WEATHER_YEARS + 1, 1, 1), dayNumber(year, 12, 31)];
}

async function request(
  site: Site,
  { url, end, signal }: WeatherOptions,
): Promise<Record<string, unknown>> {
  const [first, last] = spanOf(end);
  const query = new URLSearchParams({
    latitude: site.latitude.toFixed(2),
    longitude: site.longitude.toFixed(2),
    start_date: isoDate(first),
    end_date: isoDate(last),
    daily: VARIABLES.join(","),
    models: "era5",
    timezone: "auto",
  });
  const timeout = AbortSignal.timeout(60_000);
  const response = await fetch(`${url}?${query.toString()}`, {
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
  }).catch((error: unknown) => {
    signal?.throwIfAborted();
    throw new UserError(
      `Open-Meteo cannot be reached (${messageOf(error)}). You may be offline. Try again, or upload a weather file.`,
    );
  });
  const body = (await response.json().catch(() => undefined)) as
    { reason?: unknown; daily?: Record<string, unknown> } | undefined;
  const reason = typeof body?.reason === "string" ? `: ${quoted(body.reason)}` : "";
  if (response.status === 429)
    throw new UserError(`Open-Meteo's limit for free use is reached${reason}. Try again later.`);
  if (!response.ok)
    throw new UserError(`Open-Meteo refused the request (${response.status})${reason}.`);
  if (body?.daily && ["time", ...VARIABLES].every((name) => Array.isArray(body.daily?.[name])))
    return body.daily;
  throw new UserError(
    "Open-Meteo's answer holds no daily weather. Try again later, or upload a weather file.",
  );
}

function seriesOf(place: string, daily: Record<string, unknown>): Series[] {
  const days = (daily.time as unknown[]).map((text) => parseIsoDate(String(text)));
  const [dewPoint, pressure, temperature, radiation] = VARIABLES.map((name) =>
    (daily[name] as unknown[]).map((value) => (typeof value === "number" ? value : NaN)),
  );
  const humidity = dewPoint.map((value, i) => specificHumidity(value, pressure[i]));
  return Object.entries({ humidity, temperature, radiation }).map(([measure, values]) =>
    dailySeries(
      place,
      measure,
      days.flatMap((day, i): Point[] => (day === undefined ? [] : [[day, values[i] ?? NaN]])),
    ),
  );
}

/** One place at a time, within the limits for free use. What was yielded before an error is good. */
export async function* fetchWeather(
  sites: readonly [place: string, site: Site][],
  options: WeatherOptions,
): AsyncGenerator<{ done: number; series: Series[] }> {
  const { wait = pause, signal } = options;
  for (const [i, [place, site]] of sites.entries()) {
    if (i === PLACES_PER_HOUR)
      throw new UserError(
        `Open-Meteo's free use allows about ${i} places an hour. Fetch the rest later, or upload a weather file.`,
      );
    if (i > 0 && i % PLACES_PER_MINUTE === 0) await wait(61_000, signal);
    yield { done: i + 1, series: seriesOf(place, await request(site, options)) };
  }
}

export function weatherDataset(covariates: Series[]): Dataset {
  const text = `Weather is ERA5 from Open-Meteo.com (CC BY 4.0): ${WEATHER_YEARS} years at each place's centre of population. Specific humidity is worked out from the daily mean dew point and pressure.`;
  return {
    series: [],
    covariates,
    places: new Map(),
    notes: covariates.length > 0 ? [{ kind: "assumed", text }] : [],
    defects: [],
  };
}
