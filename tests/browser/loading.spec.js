// The second Wasm module: what can do without it, and what happens while it is not there.
import { expect, test, WYNDOR } from "./lab.js";

const LATER = "**/*_later.wasm";

test("a typed problem reaches its first tableau and pivots with the first module alone", async ({ lab, page }) => {
  await page.route(LATER, (route) => route.abort());
  await lab.visit();
  await lab.press("Next step", 5);
  await expect(lab.status).toContainText("rises from 0 to 30");
  await lab.problem.press("Control+End");
  await lab.problem.pressSequentially("x1 + x2 <= 9");
  await expect(page.getByText("2 variables and 4 constraints")).toBeVisible();
  for (const [text, keys, words] of [
    ["min 3x + 2y; x + 2y >= 6; 3x + y >= 8", "&step=7", "Row operations"],
    ["min 20x + 10y; 5x + y >= 6; 2x + 2y >= 8", "&method=dual&step=6", "rises from 0 to 40"],
  ]) {
    await lab.open(text, keys);
    await expect(lab.status).toContainText(words);
    await expect(lab.figure).toBeVisible();
  }
});

test("what is asked for before the second module has come waits for it", async ({ lab, page }) => {
  await page.route(LATER, (route) => (route.request().resourceType() === "fetch" ? route.abort() : route.continue()));
  await lab.open(WYNDOR, "&method=criss-cross");
  await lab.press("To the end");
  await expect(lab.status).toContainText("z = 36");
});

test("if the second module cannot be had, the page says so and hands back the text", async ({ lab, page }) => {
  await page.route(LATER, (route) => route.abort());
  await lab.open();
  page.removeAllListeners("pageerror");
  await lab.press("To the end");
  await expect(page.getByText("could not be loaded")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Your text is still here:" })).toHaveValue(WYNDOR);
});

test("on a slow network a click is held, with a notice, until the second module has come", async ({ lab, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(LATER, (route) => released.then(() => route.continue()));
  await page.clock.install();
  await Promise.all([page.waitForRequest(LATER), lab.visit()]);
  await page.clock.runFor(1000);
  await lab.press("Examples");
  await expect(page.locator("html")).toHaveAttribute("data-waiting");
  await lab.press("Next step");
  await expect(lab.status).toContainText("Slack variables");
  release();
  await expect(page.getByRole("dialog", { name: "Examples" })).toBeVisible();
  await expect(page.locator("html")).not.toHaveAttribute("data-waiting");
});
