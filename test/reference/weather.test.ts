import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readDaily } from "../../src/data/read-daily.ts";
import { sum } from "../../src/math/arrays.ts";
import { regress } from "../../src/weather/regression.ts";
import { pulseResponse } from "../../src/weather/seir.ts";
import { DEFAULT_SPECIFICATION } from "../../src/weather/specification.ts";
import { parseIsoDate } from "../../src/world/days.ts";
import { zeitgeberJson } from "../support/cli.ts";
import { fileAt, lacksShared, reference, SHARED } from "../support/shared.ts";

type Model = ReturnType<typeof reference>;

const panelAt = (input: string) =>
  readDaily({ files: [fileAt(join(SHARED, input))], options: {}, weather: [] }, ["cases"]);
const expectClose = (ours: number, theirs: number, what: string) =>
  expect(Math.abs(ours / theirs - 1), what).toBeLessThan(1e-6);

function expectModel(fit: ReturnType<typeof regress>, model: Model) {
  expect([fit.observations, fit.clusters, fit.rank, fit.terms.length]).toEqual([
    model.n,
    model.clusters,
    model.rank_total,
    model.terms.length,
  ]);
  fit.terms.forEach(({ name, estimate, se, seUncorrected }, i) => {
    expectClose(estimate, model.terms[i].coef, name);
    expectClose(se, model.terms[i].se, name);
    expectClose(seUncorrected, model.terms[i].se_uncorrected, name);
  });
}

describe.skipIf(lacksShared())("the weather regressions (needs ../shared)", () => {
  test.each([
    ["china_italy_uv", 7],
    ["world_solar", 4],
  ])("%s matches R's %i fits with dummies", async (name, count) => {
    const { input, last_date: until, models } = reference("weather.json")[name];
    const daily = await panelAt(input);
    expect(Object.keys(models)).toHaveLength(count);
    for (const model of Object.values<Model>(models)) {
      const specification = {
        ...DEFAULT_SPECIFICATION,
        until: parseIsoDate(until),
        effects: model.fixed_effects.map((effect: string) => effect.replace("_", "-")),
        estimator: model.outcome === "dC" ? "poisson-log" : model.estimator,
      };
      const fit = regress({ daily, specification });
      expectModel(fit, model);
      fit.cumulative.forEach(({ estimate, seUncorrected }, i) => {
        expectClose(estimate, model.cumulative[i].effect, "cumulative");
        expectClose(seUncorrected, model.cumulative[i].se_uncorrected, "cumulative");
      });
    }
  });

  test.each(["col1", "col2", "col3"])(
    "Carleton and Meng's %s matches to every printed digit",
    async (column) => {
      const { input, published, computed } = reference("weather.json").carleton_meng_2020;
      const variables = Object.keys(published[column]);
      const fit = regress({
        daily: await panelAt(input),
        specification: {
          ...DEFAULT_SPECIFICATION,
          variables,
          lagDays: 0,
          effects: ["unit", "day"],
          estimator: "poisson-plain",
        },
      });
      expectModel(fit, computed[column]);
      expect(
        fit.terms.map((term) =>
          [term.estimate, term.seUncorrected].map((value) => Number(value.toFixed(3))),
        ),
      ).toEqual(Object.values(published[column]));
    },
  );

  test("the pulse runs match under every scheme", () => {
    for (const run of reference("weather.json").pulse.runs) {
      const { confirmed, infectious } = pulseResponse({
        scheme: run.scheme,
        stepDays: run.dt,
        pulseDay: run.pulse_day,
        infectious: run.I0,
      });
      expectClose(sum(confirmed.slice(0, 18)), run.cum_17, run.scheme);
      expectClose(sum(confirmed.slice(0, 26)), run.cum_25, run.scheme);
      run.response_I_lag_0_to_30?.forEach((value: number, lag: number) =>
        expect(infectious[lag]).toBeCloseTo(value, 10),
      );
    }
  });

  test("the command line gives the cumulative effects by column", async () => {
    const { input, last_date: until, models } = reference("weather.json").china_italy_uv;
    const json = await zeitgeberJson([
      "weather",
      join(SHARED, input),
      "--effects",
      "unit,day,country-week",
      "--until",
      until,
      "--poisson",
    ]);
    const [uv] = models.poisson_unit_day_countryweek.cumulative;
    expect(json.observations).toBe(2121);
    expect(json.cumulative.uv).toMatchObject({
      estimate: expect.closeTo(uv.effect, 7),
      se: expect.closeTo(uv.se, 7),
      seUncorrected: expect.closeTo(uv.se_uncorrected, 7),
    });
  });
});
