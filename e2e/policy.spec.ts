import { expect, type Page } from "@playwright/test";
import { button, expectAccessible, fit, openStudio, test } from "./studio-page.ts";

const figure = (page: Page, card: "Answer" | "Trust") =>
  page.getByRole("region", { name: card }).locator(".figure");
const percentIn = async (page: Page) =>
  Number.parseFloat(((await figure(page, "Answer").textContent()) ?? "").replace("−", "-"));

test("with no study downloaded, Policy gives the published flu effects, an interval, the verdict, and every outcome", async ({
  page,
}) => {
  await page.goto("/#/policy");
  await expect(page.getByRole("region", { name: "Answer" })).toContainText(
    /The model estimates that permanent DST would mean .* million fewer; the 95% interval runs from −/,
  );
  expect(Math.abs((await percentIn(page)) + 6.0)).toBeLessThan(0.15);
  await expect(page.getByRole("region", { name: "Trust" })).toContainText(
    "These data do not show a clock effect",
  );
  await expect(figure(page, "Trust")).toHaveText(/^−\d\.\d% to \+\d\.\d%$/);
  await page.getByRole("radio", { name: "Permanent DST" }).press("ArrowLeft");
  expect(Math.abs((await percentIn(page)) + 0.8)).toBeLessThan(0.15);

  for (const [outcome, words] of [
    ["COVID-19 deaths, US states", "47 places"],
    ["COVID-19 hospitalisations, US states", "50 places"],
    ["COVID-19 deaths, world cities", "31 places"],
  ]) {
    await page.getByLabel("Outcome").selectOption(outcome);
    await expect(page.getByRole("region", { name: "Answer" })).toContainText(
      new RegExp(`more COVID-19 .* ${words}.*interval runs from`),
    );
  }
  await expect(page.locator(".map circle")).toHaveCount(31);
});

test("a place is chosen on the map or by search, and custom clocks lie between the policies", async ({
  page,
}) => {
  await page.goto("/#/policy");
  await page.locator("[data-id=US-GA]").click();
  await expect(page.getByRole("region", { name: "Answer" })).toContainText("in Georgia");
  await page.getByLabel("Place", { exact: true }).fill("massachusetts");
  await expect(
    page
      .getByRole("group", { name: "Mornings in Massachusetts" })
      .getByRole("row", { name: /Permanent DST/ }),
  ).toContainText(/8:1\d/);
  const dst = await percentIn(page);
  await page.getByRole("radio", { name: "Custom" }).check();
  expect(await percentIn(page)).toBeGreaterThan(dst);
  await page.getByRole("slider", { name: "By", exact: true }).fill("60");
  expect(await percentIn(page)).toBe(dst);
});

test("the user's own fit is a source, and says when it is unchecked", async ({ page }) => {
  await openStudio(page);
  await fit(page);
  await page.getByRole("link", { name: "Policy" }).click();
  await page.getByLabel("Source of the numbers").selectOption("own");
  await expect(page.getByRole("region", { name: "Answer" })).toContainText(
    /Simulated data−6\.8%.*16 places/,
  );
  await expect(page.getByRole("region", { name: "Trust" })).toContainText("has not been checked");
});

test("the brief prints on two pages", async ({ page }) => {
  await page.goto("/#/policy");
  await page.getByLabel("Outcome").selectOption("COVID-19 deaths, US states");
  const printed = await page.evaluateHandle(() => {
    const calls: number[] = [];
    window.print = () => void calls.push(1);
    return calls;
  });
  await button(page, "Print brief").click();
  await expect.poll(() => printed.evaluate((calls) => calls.length)).toBe(1);
  await expect(page.getByRole("article")).toContainText(
    /What would permanent DST mean.*interval runs.*Caveats.*Method.*Mo Z/,
  );
  for (const format of ["A4", "Letter"])
    expect(
      (await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g),
    ).toHaveLength(2);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`Policy is accessible and fits a phone, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto("/#/policy");
    await page.getByRole("radio", { name: "Custom" }).check();
    await expect(page.locator("svg.live")).toHaveCount(2);
    await expectAccessible(page);
  });
}
