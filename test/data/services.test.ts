import { afterEach, describe, expect, test, vi } from "vitest";
import { fetchWeather, PLACES_PER_MINUTE, specificHumidity } from "../../src/data/open-meteo.ts";
import {
  downloadFiles,
  fetchFrom,
  type FileCache,
  sha256,
} from "../../src/data/studies/download.ts";
import type { Site } from "../../src/world/sun.ts";
import { type Answerer, openMeteo, standIn } from "../support/stand-in.ts";

let server: Awaited<ReturnType<typeof standIn>> | undefined;
const serve = async (answer: Answerer) => (server = await standIn(answer));
afterEach(() => server?.stop());

describe("a study's files", () => {
  // The checksum of "abc" is the example in FIPS 180-2.
  const PIN = {
    path: "o/r/c/a b.csv",
    bytes: 3,
    sha256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
  };

  function memoryCache(): FileCache & { files: Map<string, Uint8Array> } {
    const files = new Map<string, Uint8Array>();
    return {
      files,
      get: async (key) => files.get(key),
      put: async (key, bytes) => void files.set(key, bytes),
    };
  }

  test("are verified and cached, with progress, and a spoilt cache is refilled", async () => {
    const { url, requests } = await serve(() => [200, "abc"]);
    const cache = memoryCache();
    const onProgress = vi.fn();
    const download = () => downloadFiles([PIN], { fetchFile: fetchFrom(url), cache, onProgress });
    expect(await sha256((await download())[0].bytes)).toBe(PIN.sha256);
    await download();
    expect([requests.map(({ pathname }) => pathname), onProgress.mock.lastCall]).toEqual([
      ["/o/r/c/a%20b.csv"],
      [3, 3],
    ]);
    cache.files.set(PIN.sha256, Uint8Array.of(1));
    await download();
    expect(requests).toHaveLength(2);
  });

  test.each<[number, string, RegExp]>([
    [200, "abd", /checksum differs/],
    [404, "", /answered 404/],
    [429, "", /wait a few minutes/],
  ])("are refused on %i %s", async (status, body, message) => {
    const { url } = await serve(() => [status, body]);
    await expect(downloadFiles([PIN], { fetchFile: fetchFrom(url) })).rejects.toThrow(message);
  });

  test("give a clear message when the host cannot be reached", async () => {
    const { url, stop } = await serve(() => [200, ""]);
    stop();
    await expect(downloadFiles([PIN], { fetchFile: fetchFrom(url) })).rejects.toThrow(
      /cannot be reached.*offline/,
    );
  });
});

describe("Open-Meteo", () => {
  const sites = (count: number) =>
    Array.from({ length: count }, (_, i): [string, Site] => [
      `Secret ${i}`,
      { latitude: 40.123, longitude: -83, zone: "UTC", weight: 1 },
    ]);

  async function fetchAll(url: string, count: number, wait = vi.fn(async () => {})) {
    const steps = [];
    for await (const step of fetchWeather(sites(count), { url, end: { year: 2019 }, wait }))
      steps.push(step);
    return steps;
  }

  test("saturated air at 20 °C and sea level holds 14.5 g/kg, as in psychrometric tables", () => {
    expect(specificHumidity(20, 1013.25)).toBeCloseTo(0.0145, 4);
  });

  test("is sent coordinates and no names, and a null is a gap", async () => {
    const { url, requests } = await serve(openMeteo);
    const [{ series }] = await fetchAll(url, 1);
    expect([requests[0].searchParams.get("latitude"), requests[0].href.includes("Secret")]).toEqual(
      ["40.12", false],
    );
    expect(series.map(({ measure, days }) => [measure, days.length])).toEqual([
      ["humidity", 1094],
      ["temperature", 1095],
      ["radiation", 1095],
    ]);
  });

  test("is left alone for a minute before its limit is passed", async () => {
    const wait = vi.fn(async () => {});
    await fetchAll((await serve(openMeteo)).url, PLACES_PER_MINUTE + 1, wait);
    expect(wait).toHaveBeenCalledExactlyOnceWith(61_000, undefined);
  });

  test.each<[number, string, RegExp]>([
    [429, '{"reason":"Daily limit"}', /limit for free use is reached: "Daily limit"/],
    [400, '{"reason":"Bad latitude"}', /refused the request \(400\): "Bad latitude"/],
    [200, "<html>", /holds no daily weather/],
  ])("has its answer %i put in words", async (status, body, message) => {
    await expect(fetchAll((await serve(() => [status, body])).url, 1)).rejects.toThrow(message);
  });
});
