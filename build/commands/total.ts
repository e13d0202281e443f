/** Adds up what the named commands last recorded. */
import { command } from "../processes.ts";
import { printRecorded } from "../tally.ts";

await command((names) => Promise.resolve(printRecorded(names)));
