import { join } from "node:path";
import { expect, test } from "./app.ts";
import { button, paperCopy, saved } from "./workbench.ts";

const fixture = (name) => join(import.meta.dirname, "../fixtures/waveforms", name);

test("an analyser's floor and a chirp's I and Q show in the preview", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const dialog = app.page.getByRole("dialog");
  const open = (name) => dialog.getByLabel("Table file").setInputFiles(fixture(name));
  await button(app.page, "Import a table…").first().click();

  await open("analyser-floor.csv");
  await expect(dialog).toContainText("A noise floor at −50 dBm");
  await dialog.getByLabel("Noise floor", { exact: true }).selectOption({ label: "Keep" });
  await expect(dialog).not.toContainText("A noise floor at");

  await open("matlab-row.csv");
  await expect(dialog).toContainText("The header does not say whether this is a chip or a spectrum");
  await expect(dialog).toContainText("7.386 ns");

  await open("iq-chirp.csv");
  await expect(dialog).toContainText("The chip is complex");
  await dialog.getByLabel("Scaling").selectOption({ label: "Keep as it is" });
  await button(app.page, "Add this waveform").click();
  const [{ waveforms }] = (await saved(app, path)).scenarios;
  expect(waveforms.at(-1)).toMatchObject({ kind: "importedSpectrum", scaling: "asIs", label: "iq-chirp" });
  expect(app.errors).toEqual([]);
});
