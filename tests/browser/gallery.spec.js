import { visibleFaults } from "./faults.js";
import { expect, test } from "./lab.js";

const MOST_STEPS = 50;

for (const [screen, width, height] of [["laptop", 1366, 768], ["projector", 1920, 1080], ["phone", 360, 740]]) {
  test(`every step of every example can be read on a ${screen}`, async ({ lab, page }) => {
    test.setTimeout(300_000);
    await page.setViewportSize({ width, height });
    await lab.visit();
    await lab.press("Examples");
    const titles = await page.locator(".examples b").allTextContents();
    await lab.press("Close");
    expect(titles.length).toBeGreaterThan(30);

    const drawn = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)))));
    for (const title of titles) {
      await lab.example(title);
      if (screen === "projector") await lab.press("Present");
      for (let step = 0; ; step++) {
        await drawn();
        expect.soft(await page.evaluate(visibleFaults), `${title}, step ${step}`).toEqual([]);
        if ((await lab.button("Next step").getAttribute("aria-disabled")) === "true") break;
        expect(step, title).toBeLessThan(MOST_STEPS);
        await page.keyboard.press("ArrowRight");
      }
      if (screen === "projector") await lab.press("Stop presenting");
    }
  });
}
