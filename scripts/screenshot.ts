// Regenerates the README's picture: the Studio after a fit of the simulated example.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { findChromium, QUIET_FLAGS } from "./chromium.js";

const server = spawn(process.execPath, ["dist/node/cli.js", "--port", "0"], {
  stdio: ["ignore", "pipe", "inherit"],
});
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  const [greeting] = (await once(server.stdout, "data")) as [Buffer];
  const page = await browser.newPage({ viewport: { width: 1440, height: 1020 } });
  await page.goto(/http\S+/.exec(greeting.toString())?.[0] ?? "");
  await page.getByRole("button", { name: "Fit", exact: true }).click();
  await page.getByText(/^Fitted/).waitFor();
  await page.getByRole("radio", { name: "Permanent DST" }).check();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: "docs/studio.png" });
} finally {
  await browser.close();
  server.kill();
}
