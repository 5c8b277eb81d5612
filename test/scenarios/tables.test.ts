import { expect, test } from "vitest";
import { warningsOf } from "../../src/data/dataset.ts";
import { readTables } from "../../src/scenarios/inputs/read-tables.ts";
import { textFile } from "../support/tables.ts";

const DAILY =
  "state,date,deaths\nGA,2020-05-01,3\nGA,2020-05-02,4\nOH,2020-05-01,5\nOH,2020-05-02,2\n";

const readWith = (side: string) =>
  readTables({
    files: [textFile(DAILY), { ...textFile(side), name: "side.csv" }],
    options: {},
    weather: [],
  });

test("a place's rows are joined however it is spelled, and ages are put in order", async () => {
  const { extras } = await readWith(
    "state,age_start,population\nGA,65,10\nga,0,30\nGA.,18,60\nOH,0,7\n",
  );
  expect(extras.map(({ ages }) => ages)).toEqual([
    [
      [0, 30],
      [18, 60],
      [65, 10],
    ],
    [[0, 7]],
  ]);
});

test("facts are found under any case and spacing, by the column that names the most places", async () => {
  const { extras } = await readWith(
    "NAME,STATE,POPULATION,ICU Beds Available\nGeorgia,GA,900,12\nOhio,OH,700,15\n",
  );
  expect(extras.map(({ facts }) => Object.fromEntries(facts))).toEqual([
    { population: 900, icu_beds_available: 12 },
    { population: 700, icu_beds_available: 15 },
  ]);
});

test("a place that a table lacks is named, and so is one that it has too many", async () => {
  const { notes } = (await readWith("state,population\nGA,900\nAtlantis,5\n")).daily;
  expect(warningsOf(notes)).toEqual(["side.csv has no row for OH."]);
  expect(notes.map(({ text }) => text).join()).toContain('left out the rows of "Atlantis"');
});

test.each([
  ["age_start,ifr\n", /side.csv has a header and no rows/],
  ["age_start,ifr\n0,0.001\n65,4\n", /row 3, column "ifr": "4" is not a fraction/],
  [
    "age_start,hospitalisation_rate_ratio,death_rate_ratio\n0,,1\n65,2,9\n",
    /row 2.*an empty cell is not a positive number/,
  ],
  ["age_start,hospitalisation_rate_ratio\n0,1\n65,2\n", /no column "death_rate_ratio"/],
  ["state,age_start,population\nGA,0,\nGA,18,5\n", /needs an age_start and a population/],
])("%j is refused by name", async (side, message) => {
  await expect(readWith(side)).rejects.toThrow(message);
});
