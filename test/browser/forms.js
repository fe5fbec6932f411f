// Needs Chromium, so `npm run test:browser` runs it and `npm test` does not.
import fs from "node:fs";
import test from "node:test";
import assert from "node:assert/strict";
import { chromium } from "playwright-core";
import { sampleFolder, startServer } from "../support/lianja.js";

const PLACES = [
  process.env.CHROMIUM,
  chromium.executablePath(),
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
];
const MARKUP = "<script>window.ran=1</script>";

test("a record is edited in Chromium", async (t) => {
  const server = await startServer(await sampleFolder(), ["--write"]);
  t.after(server.stop);
  const browser = await chromium.launch({
    executablePath: PLACES.find((place) => place && fs.existsSync(place)),
  });
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1000, height: 560 } });
  page.setDefaultTimeout(120_000);
  const save = () => page.getByRole("button", { name: "Save" }).click();
  const colour = () =>
    page
      .getByLabel("Balance")
      .evaluate((input) => input.ownerDocument.defaultView.getComputedStyle(input).backgroundColor);

  await page.goto(server.url);
  await page.getByRole("link", { name: "customers", exact: true }).click();
  await page.getByLabel("Search").fill("ferries");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByText("Rows 1 to 1").waitFor();
  await page.getByRole("link", { name: "Open" }).click();
  assert.equal(await colour(), "rgb(255, 228, 225)");

  await page.getByLabel("Company").fill("");
  await page.getByLabel("Balance").fill("1025.5");
  await save();
  assert.equal(await page.getByRole("alert").textContent(), "A customer needs a name");

  await page.getByLabel("Company").fill(MARKUP);
  await page.getByLabel("Terms").selectOption("Cash");
  await save();
  await page.getByRole("status").waitFor();
  assert.equal(await colour(), "rgb(240, 255, 240)");
  assert.equal(await page.getByLabel("Company").inputValue(), MARKUP);
  assert.equal(await page.getByLabel("Notes").inputValue(), "");

  await page.getByRole("link", { name: "Back" }).click();
  await page.getByText("Rows 1 to 3").waitFor();
  const cells = await page.getByRole("row", { name: "NORTH" }).getByRole("cell").allInnerTexts();
  assert.deepEqual(cells.slice(0, 4), ["NORTH", MARKUP, "Cash", "1,025.50"]);
  assert.equal(await page.locator("script").count(), 0);

  await page.getByRole("row", { name: "TIDES" }).getByRole("link", { name: "Open" }).click();
  await page.getByText("Delete…").click();
  await page.getByRole("button", { name: "Delete this record" }).click();
  await page.getByText("Rows 1 to 2").waitFor();
});
