import { expect } from "@playwright/test";
import { button, expectAccessible, stat, test } from "./studio-page.ts";

test.beforeEach(({ page }) => page.goto("/#/learn"));

test("every lesson is reached by keyboard, draws its figure, and is accessible", async ({
  page,
}) => {
  await page.getByRole("tab", { name: "1 Epidemic" }).focus();
  for (let lesson = 0; lesson < 7; lesson++) {
    await page.emulateMedia({ colorScheme: lesson % 2 === 0 ? "light" : "dark" });
    await expect(page.locator("svg.live g g path").first()).toBeAttached();
    await expectAccessible(page);
    await page.getByRole("tab", { selected: true }).press("ArrowRight");
  }
});

test("sliders move the numbers, and Reset puts them back", async ({ page }) => {
  await expect(stat(page, "Infected in the end")).toHaveText("80%");
  await page.getByRole("slider", { name: /^R0/ }).press("End");
  await expect(stat(page, "Infected in the end")).toHaveText("99%");
  await button(page, "Reset").click();
  await expect(stat(page, "Infected in the end")).toHaveText("80%");
});

test("any city can be picked, evolution beats a poor guess, and a sandbox run can be pinned in large type", async ({
  page,
}) => {
  await page.getByRole("tab", { name: "5 Sunrise" }).click();
  await page.getByRole("searchbox").fill("Quito");
  await button(page, "Quito, Ecuador").click();
  await expect(page.getByRole("row", { name: /Today's clocks/ })).toContainText(/clocks3[34]\d6:2/);

  await page.getByRole("tab", { name: "6 Fitting" }).click();
  await button(page, "Let evolution try").click();
  await expect(stat(page, "Evolution’s, in generation 25")).toHaveText(/^[1-4]\d$/);

  await page.getByRole("tab", { name: "Sandbox" }).click();
  await button(page, "Pin this run").click();
  await page.getByLabel("Model", { exact: true }).selectOption("hospital");
  await expect(
    page.getByRole("figure", { name: "Phase plane" }).locator("svg.live g g path"),
  ).toHaveCount(2);
  await expect(page.getByRole("list", { name: "Equations" })).toContainText(
    "dH/dt = η I / D − H / ψ",
  );
  await button(page, "Large type").click();
  await expect(page.locator("html")).toHaveCSS("font-size", "20px");
});
