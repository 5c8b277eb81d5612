import { describe, expect, test } from "vitest";
import { readFiles } from "../../src/data/read.ts";
import { DEFAULT_PREPARATION, type Preparation } from "../../src/seasonal/prepare/preparation.ts";
import { prepare, requirePanel } from "../../src/seasonal/prepare/prepare.ts";
import { notesOf, textFile, winterWaves } from "../support/tables.ts";

async function prepared(texts: string[], preparation: Partial<Preparation> = {}) {
  return prepare(await readFiles(texts.map((text, i) => textFile(text, `${i}.csv`))), {
    ...DEFAULT_PREPARATION,
    ...preparation,
  });
}

const fitted = (result: Awaited<ReturnType<typeof prepared>>) =>
  requirePanel(result).places.map(({ name, population }) => `${name} ${population}`);

describe("a place", () => {
  test("with several meanings is asked about, never guessed", async () => {
    const result = await prepared([winterWaves(["Georgia"])]);
    expect(result.places[0].candidates?.map(({ id }) => id)).toEqual(["US-GA", "GE"]);
    expect(() => requirePanel(result)).toThrow(
      /could be Georgia \(US state\) or Georgia \(country\)/,
    );
    expect(
      fitted(
        await prepared([winterWaves(["Georgia"])], { answers: [["Georgia", { entry: "US-GA" }]] }),
      ),
    ).toEqual(["Georgia 10711908"]);
  });

  test("is of the kind that all the others are, and that is noted", async () => {
    const result = await prepared([winterWaves(["Georgia", "Ohio", "Texas"])]);
    expect(notesOf(result)).toContain("Georgia as Georgia (US state)");
    expect(
      (await prepared([winterWaves(["Georgia", "Ohio", "France"])])).places[0].candidates,
    ).toHaveLength(2);
  });

  test("that is unknown is left out with a warning, until its facts are typed or uploaded", async () => {
    const waves = winterWaves(["Ohio", "Lyonesse"]);
    expect((await prepared([waves])).notes).toContainEqual({
      kind: "warning",
      text: expect.stringMatching(/no position and no population: Lyonesse/),
    });
    const typed = await prepared([waves], {
      answers: [
        ["Lyonesse", { latitude: 50, longitude: -6, zone: "Europe/London", population: 90_000 }],
      ],
    });
    const uploaded = await prepared([
      waves,
      "place,latitude,longitude,zone,population\nLyonesse,50,-6,Europe/London,90000\n",
    ]);
    expect(fitted(typed)).toEqual(["Ohio 11799448", "Lyonesse 90000"]);
    expect(uploaded.panel).toEqual(typed.panel);
  });

  test("with a position out of range, no population or counts above it gets a clear message", async () => {
    const answering = (answer: object) =>
      prepared([winterWaves(["Lyonesse"])], {
        answers: [["Lyonesse", { latitude: 50, longitude: -6, zone: "UTC", ...answer }]],
      }).then(requirePanel);
    await expect(answering({ latitude: 95, zone: "Mars/Olympus" })).rejects.toThrow(
      /latitude 95.*not an IANA time zone/,
    );
    await expect(answering({})).rejects.toThrow(/Lyonesse: it has no population/);
    await expect(answering({ population: 20 })).rejects.toThrow(/is above its population of 20/);
  });

  test("that is the total of others is left out unless it is asked for by name", async () => {
    const waves = winterWaves(["United States", "Ohio", "Texas"]);
    expect(fitted(await prepared([waves]))).toHaveLength(2);
    expect(fitted(await prepared([waves], { places: ["united states", "TX"] }))).toEqual([
      "United States 331449281",
      "Texas 29145505",
    ]);
    await expect(prepared([waves], { places: ["Utah"] })).rejects.toThrow(/no place "Utah"/);
  });
});

test("the rule on gaps can be changed", async () => {
  const text = winterWaves(["Ohio", "Texas"], 100) + winterWaves(["Utah"], 50).replace(/^.*\n/, "");
  expect([
    fitted(await prepared([text])).length,
    fitted(await prepared([text], { mostMissingPercent: 50 })).length,
  ]).toEqual([2, 3]);
});

test("a lab file without its tests is refused for fitting, and the column is named", async () => {
  await expect(prepared(["REGION,YEAR,WEEK,TOTAL A,TOTAL B\nOhio,2020,1,1,1\n"])).rejects.toThrow(
    /lacks the column "TOTAL SPECIMENS"/,
  );
});

test.each([
  [0.008, { humidity: 0.008 }],
  [8, { humidity: 0.008 }],
  [80, { relativeHumidity: 80 }],
])(
  "a humidity of %f is read as %j, and joined by place whatever the spelling",
  async (value, expected) => {
    const months = Array.from({ length: 12 }, (_, month) => `OH,${month + 1},${value}\n`);
    const {
      sunrise: _,
      dayLength: __,
      ...given
    } = requirePanel(
      await prepared([winterWaves(["Ohio"]), `place,month,humidity\n${months.join("")}`]),
    ).places[0].covariates;
    expect(
      Object.fromEntries(Object.entries(given).map(([name, table]) => [name, table[40]])),
    ).toEqual(expected);
  },
);

test("the clock rules are those of the chosen year", async () => {
  const firstSummerDay = async (clockYear: number) =>
    requirePanel(
      await prepared([winterWaves(["Ohio"])], { clockYear }),
    ).places[0].clocks.summerMinutes.findIndex(Boolean) + 1;
  expect([await firstSummerDay(2019), await firstSummerDay(2006)]).toEqual([69, 92]);
});
