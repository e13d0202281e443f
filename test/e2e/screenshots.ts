/** Makes the pictures in docs/images from the real app: `npm run screenshots`. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildParts } from "../../build/bundles.ts";
import { launchApp } from "./app.ts";
import { settled } from "./workbench.ts";
import { STEPS } from "./worked-example.ts";

const IMAGES = join(import.meta.dirname, "../../docs/images");
const PICTURES = {
  "Describe the instrument": "example-instrument",
  "Set the requirement": "example-requirement",
};

await buildParts(["app"]);
const app = await launchApp({ size: { width: 1280, height: 720 } });
const { page } = app;

async function picture(name: string): Promise<void> {
  await page.locator("canvas[data-drawn-at]").first().waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: join(IMAGES, `${name}.png`) });
}

try {
  await settled(page);
  await picture("window");
  for (const [heading, step] of Object.entries(STEPS)) {
    await step(app);
    await settled(page);
    if (PICTURES[heading]) await picture(PICTURES[heading]);
  }
  const pdf = join(app.folder, "report.pdf");
  execFileSync("pdftocairo", ["-png", "-singlefile", "-r", "110", pdf, join(IMAGES, "report")]);
} finally {
  await app.close();
}
