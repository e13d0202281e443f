import axe from "axe-core";
import { expect, type App } from "./app.ts";

/** Runs axe-core on the part of the window that `scope` selects, in both themes. */
export async function expectAccessible(
  app: App,
  where: string,
  scope: string,
  page = app.page,
): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const theme of ["dark", "light"] as const) {
    await app.setTheme(theme);
    await page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme);
    // Only contrast depends on the theme.
    const options = theme === "dark" ? { runOnly: ["color-contrast"] } : {};
    const { violations } = await page.evaluate(
      ([scope, options]) =>
        window.axe.run(scope, { ...options, iframes: false, resultTypes: ["violations"] }),
      [scope, options] as const,
    );
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, `${where}, ${theme}`).toEqual([]);
  }
}
