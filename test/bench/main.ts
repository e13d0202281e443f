/** Runs every `AREA.bench.ts` here, or the areas named as arguments, and prints one table. */
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";

const SUFFIX = ".bench.ts";

const all = readdirSync(new URL(".", import.meta.url))
  .filter((name) => name.endsWith(SUFFIX))
  .map((name) => name.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.find((area) => !all.includes(area));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${all.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
let missed = 0;
for (const area of asked.length > 0 ? asked : all) {
  console.log(`\n${area}`);
  const { bench } = await import(`./${area}${SUFFIX}`);
  for (const { name, measured, target, met } of await bench()) {
    const outcome = target === undefined ? "" : met ? "met" : "MISSED";
    console.log(
      `  ${outcome.padEnd(6)}  ${name}\n          ${measured}\n          target: ${target ?? "none"}`,
    );
    if (outcome === "MISSED") missed++;
  }
}
console.log(missed === 0 ? "\nEvery target was met." : `\n${missed} missed.`);
process.exitCode = missed === 0 ? 0 : 1;
