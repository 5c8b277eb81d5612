import { expect } from "@playwright/test";
import { zeitgeberJson } from "../test/support/cli.ts";
import { weatherRows } from "../test/support/panels.ts";
import { openMeteo, standIn } from "../test/support/stand-in.ts";
import { twoWaves } from "../test/support/tables.ts";
import { button, drop, expectAccessible, saved, shareLink, stat, test } from "./studio-page.ts";

test.beforeEach(async ({ page }) => {
  await page.goto("/#/weather");
  await expect(page.getByText("Simulated data")).toBeVisible();
  await expect(page.getByRole("figure", { name: "Lag response: uv" })).toBeVisible();
});

test("a dropped panel goes to the lag plot, is saved, and reruns", async ({ page }) => {
  await drop(page, ["panel.csv", weatherRows(12, 70).join("\n")]);
  await expect(
    page.getByRole("figure", { name: "Lag response: sun" }).locator(".point"),
  ).toHaveCount(6);
  await button(page, "Keep").click();
  await page.getByLabel("Country by week").uncheck();
  await expect(page.getByRole("row", { name: /^Fixed effects/ })).toContainText(
    /unit and day.*country by week/,
  );
  await expect(page.locator(".save-status")).toHaveText("Saved");
  await page.reload();
  await expect(page.getByRole("columnheader", { name: "Kept 1" })).toBeVisible();
  const { weather } = await zeitgeberJson(["run", (await saved(page, "Project file")).path]);
  await expect(page.getByText(/^One more unit of sun/)).toContainText(
    String(Number(weather.cumulative.sun.estimate.toPrecision(3))).slice(1),
  );
  await page.getByRole("tab", { name: "Jackknife" }).click();
  await button(page, "Run the jackknife").click();
  await expect(page.getByRole("row", { name: /^sun .*without U/ })).toBeVisible();
  await drop(page, ["one.csv", weatherRows(1, 70).join("\n")]);
  await expect(page.getByText(/fixed effects absorb every row/)).toBeVisible();
});

test("the experiments run, the page is accessible, and a link carries the specification", async ({
  page,
  stranger,
}) => {
  await page.getByRole("tab", { name: "Experiments" }).click();
  await button(page, /^Run 500/).click();
  await expect(stat(page, "Recovered")).toHaveText(/^1\.\d\d/);
  await expectAccessible(page);
  await page.getByLabel("Split the effects by").selectOption("policy");
  await stranger.goto(await shareLink(page));
  await expect(stranger.getByRole("figure", { name: "Lag response: uv:after" })).toBeVisible();
});

test("a cases file is joined to fetched weather", async ({ page }) => {
  const service = await standIn(openMeteo);
  await page.evaluate((url) => localStorage.setItem("zeitgeber.weatherUrl", url), service.url);
  await drop(page, ["cases.csv", twoWaves(["Ohio", "Utah", "Texas"]).replace("deaths", "cases")]);
  await expect(page.getByText(/There is no weather variable/)).toBeVisible();
  await button(page, "Fetch weather…").click();
  await button(page, "Send coordinates").click();
  await expect(page.getByLabel("radiation")).toBeChecked();
  expect(service.requests.map(({ searchParams }) => searchParams.get("end_date"))).toEqual(
    Array(3).fill("2021-02-03"),
  );
  service.stop();
});
