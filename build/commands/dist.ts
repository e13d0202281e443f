/** Builds this platform's installers. Without the official Electron that is a test build, unless --release forbids it. */
import { buildParts } from "../bundles.ts";
import { makeDeb } from "../debian.ts";
import { packageApp } from "../packaging.ts";
import { command, SetUpError } from "../processes.ts";
import { installElectron, runtimeForTests } from "../runtime.ts";
import { IS_DEBIAN } from "../system-packages.ts";

await command(async (args) => {
  if (args.some((arg) => arg !== "--release")) throw new SetUpError("Usage: npm run dist [-- --release]");
  const failure = args.includes("--release") && installElectron();
  if (failure) throw new SetUpError(`${failure}\nA release is never built on the spare runtime.`);
  const runtime = await runtimeForTests();
  await buildParts(["app"]);
  const app = await packageApp({ runtime, forPlaywright: false });
  const installers = [...app.installers, ...(IS_DEBIAN ? [makeDeb(app)] : [])];
  console.log(["\nBuilt:", ...(installers.length > 0 ? installers : [app.folder])].join("\n  "));
  if (app.testBuild) console.log("This is a test build on an old Electron. Do not hand it to users.");
});
