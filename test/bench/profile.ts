import type { Browser, Page } from "@playwright/test";
import { groupBy, obtain, sum } from "../../src/math/arrays.ts";
import { RESERVED_ENTRIES } from "../../src/math/simd.ts";
import { createKernels } from "../../src/seasonal/kernels/create-kernels.ts";
import { inChromium, openStudy, timeButton } from "./browser.ts";
import { report } from "./measure.ts";

interface Chunk {
  name: string;
  id: string;
  args: {
    data: {
      timeDeltas?: number[];
      cpuProfile?: {
        samples?: number[];
        nodes?: { id: number; callFrame: { functionName: string; url?: string } }[];
      };
    };
  };
}

const FITS = 3;
const LEAST_SHARE = 0.02;
/** The profiler knows a kernel by its index, which is also its function's name. */
const KERNELS = new Map(
  Object.entries(createKernels(RESERVED_ENTRIES)).map(([name, kernel]) => [
    `wasm-function[${kernel.name}]`,
    name,
  ]),
);

/** For each thread, the microseconds spent in each kernel and in the rest. */
function timesByThread(chunks: Chunk[]): Map<string, number>[] {
  return Array.from(groupBy(chunks, ({ id }) => id).values(), (own) => {
    const names = new Map<number, string>();
    const times = new Map<string, number>();
    for (const { cpuProfile, timeDeltas = [] } of own.map(({ args }) => args.data)) {
      for (const { id, callFrame } of cpuProfile?.nodes ?? []) {
        const { functionName, url = "" } = callFrame;
        const isNamed = url.startsWith("wasm") || /^\(\w/.test(functionName);
        names.set(id, isNamed ? (KERNELS.get(functionName) ?? functionName) : "(JavaScript)");
      }
      cpuProfile?.samples?.forEach((id, i) => {
        const name = names.get(id)!;
        times.set(name, (times.get(name) ?? 0) + timeDeltas[i]);
      });
    }
    return times;
  });
}

async function profileFits(page: Page, browser: Browser): Promise<void> {
  await timeButton(page, "Fit");
  await browser.startTracing(page, { categories: ["disabled-by-default-v8.cpu_profiler"] });
  for (let fit = 0; fit < FITS; fit++) await timeButton(page, "Fit");
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const engines = timesByThread(
    (traceEvents as Chunk[]).filter(({ name }) => name === "ProfileChunk"),
  ).filter((times) => [...times.keys()].some((name) => !name.startsWith("(")));
  const totals = new Map<string, number[]>();
  for (const [name, time] of engines.flatMap((times) => [...times]))
    if (name !== "(idle)" && name !== "(program)") obtain(totals, name, () => []).push(time);
  const all = sum([...totals.values()].flat());
  for (const [name, times] of [...totals].toSorted(([, a], [, b]) => sum(b) - sum(a)))
    if (sum(times) > LEAST_SHARE * all) report(`  ${name}`, (100 * sum(times)) / all, "%");
}

/** Where the workers' time goes in Chromium, by its sampling profiler. */
export function profile(): Promise<void> {
  return inChromium(async (page, site, browser) => {
    await page.goto(site);
    for (const study of ["US influenza", "COVID-19 deaths, US states"]) {
      await openStudy(page, study);
      console.log(`  ${study}: the sd fit`);
      await profileFits(page, browser);
    }
  });
}
