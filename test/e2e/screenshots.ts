/** Makes the pictures in docs/images from the real app: `npm run screenshots`. */
import { join } from "node:path";
import { buildParts } from "../../build/bundles.ts";
import { launchApp } from "./app.ts";
import { button, field, openExample, openSection, settled } from "./workbench.ts";

await buildParts(["app"]);
const app = await launchApp({ size: { width: 1280, height: 800 } });
const { page } = app;

async function picture(name: string, tab: string): Promise<void> {
  await page.getByRole("tab", { name: tab }).click();
  await settled(page);
  await page.locator("canvas[data-drawn-at]").first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(import.meta.dirname, "../../docs/images", `${name}.png`) });
}

try {
  await page.getByRole("radio", { name: "Receiver" }).check();
  await picture("window", "Where it wins");

  await openExample(app, "receiver");
  await button(page, "Overlay 320 MHz receiver").click();
  await field(page, "Required accuracy").fill("0.8");
  await picture("overlay", "Accuracy");

  await openExample(app, "link-budget");
  await app.setTheme("dark");
  await openSection(page, "Link budget");
  await page.getByLabel("Use a link budget").evaluate((box) => box.scrollIntoView());
  await picture("link-budget", "Gain");
} finally {
  await app.close();
}
