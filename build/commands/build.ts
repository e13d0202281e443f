import { buildParts, PARTS, type Part } from "../bundles.ts";
import { command, SetUpError } from "../processes.ts";

const isPart = (name: string): name is Part => Object.hasOwn(PARTS, name);

await command(async (names) => {
  if (!names.every(isPart)) throw new SetUpError(`The parts to build are: ${Object.keys(PARTS).join(", ")}.`);
  await buildParts(names.length > 0 ? names : undefined);
});
