import { buildParts } from "./bundles.ts";
import { ensureDisplay, hasDisplay } from "./display.ts";
import { packageApp } from "./packaging.ts";
import { runtimeForTests } from "./runtime.ts";
import { ELECTRON_NEEDS, ensureSystemPackages, type SystemPackage } from "./system-packages.ts";

/** Builds everything and packages the app. Child processes find it, and a display, in their environment. */
export async function prepareTestBed(alsoNeeded: SystemPackage[] = []): Promise<void> {
  ensureSystemPackages([...ELECTRON_NEEDS, ...alsoNeeded, ...(hasDisplay() ? [] : (["xvfb"] as const))]);
  const runtime = await runtimeForTests();
  await buildParts();
  const { executable, electronVersion } = await packageApp({ runtime, forPlaywright: true });
  console.error(`The app is packaged on Electron ${electronVersion}.`);
  process.env.ECHOBOUND_APP = executable;
  await ensureDisplay();
}
