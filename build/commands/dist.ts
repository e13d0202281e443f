/** Builds this platform's installers. Without the official Electron that is a test build, unless --release forbids it. */
import { buildParts } from "../bundles.ts";
import { makeDeb } from "../debian.ts";
import { packageApp } from "../packaging.ts";
import { command, SetUpError } from "../processes.ts";
import { fetchOfficialRuntime, NO_OFFICIAL_ELECTRON, runtimeForTests } from "../runtime.ts";

await command(async (args) => {
  if (args.some((arg) => arg !== "--release")) throw new SetUpError("Usage: npm run dist [-- --release]");
  if (args.includes("--release") && !fetchOfficialRuntime()) {
    throw new SetUpError(`${NO_OFFICIAL_ELECTRON}, and a release is never built on the spare runtime.`);
  }
  const runtime = await runtimeForTests();
  await buildParts(["app"]);
  const app = await packageApp({ runtime, forPlaywright: false });
  const installers = [...app.installers, ...(process.platform === "linux" ? [await makeDeb(app)] : [])];
  console.log(["\nBuilt:", ...installers].join("\n  "));
  if (app.testBuild) console.log("This is a test build on an old Electron. Do not hand it to users.");
});
