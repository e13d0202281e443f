// Times one study through the built library, with start-up and imports left out, as the peer times itself.
import { readFileSync } from "node:fs";
import { computeBounds, readProject } from "../../dist/library/index.js";

const [scenario] = readProject(readFileSync(process.argv[2])).scenarios;
const started = performance.now();
const { rows } = await computeBounds(scenario);
console.log(JSON.stringify({ seconds: (performance.now() - started) / 1e3, rows }));
