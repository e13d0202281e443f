/** The steps of docs/worked-example.md, by their headings. Its test and its pictures both take them. */
import { join } from "node:path";
import { expect, type App } from "./app.ts";
import { button, field, openSection, settled, showView } from "./workbench.ts";

export const STEPS: Record<string, (app: App) => Promise<void>> = {
  async "Describe the instrument"({ page, menu }) {
    await settled(page);
    await menu("new");
    await page.getByText("Scenario 1").first().waitFor();
    await page.getByRole("textbox", { name: "Project name" }).fill("Jason at 800 km");
    await page.getByRole("combobox", { name: "Preset" }).selectOption("jason");
    await field(page, "Altitude").fill("800");
  },
  async "Ask whether the winner holds"({ page }) {
    await button(page, "Findings").click();
  },
  async "Set the requirement"({ page }) {
    await button(page, "Findings").click();
    await showView(page, "Requirement");
    await field(page, "Required accuracy").fill("6");
  },
  async "Change the design"({ page }) {
    await field(page, "Pulses").fill("120");
    await openSection(page, "Carrier and pulse train");
    await field(page, "Pulse rate").fill("2400");
  },
  async "Hand it over"({ page, dialogs, folder }) {
    await button(page, "Report").click();
    await dialogs.answerSave(join(folder, "report.pdf"));
    await button(page, "Save as PDF…").click({ timeout: 100_000 });
    await expect(page.getByRole("dialog").getByText(/^Saved /)).toBeVisible({ timeout: 60_000 });
  },
};
