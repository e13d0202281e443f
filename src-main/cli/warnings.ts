import type { Warning } from "../../src-core/analyses/compare/compute/types.ts";
import { paragraph } from "../../src-core/presentation/terminal.ts";

/** CSV has no place for the warnings, and the numbers must not go without them. */
export function printWarnings(scenarios: { id: string; warnings: Warning[] }[]): void {
  for (const { id, warnings } of scenarios) {
    for (const { code, message } of warnings) {
      process.stderr.write(`${paragraph(`${id}: ${message} [${code}]`, "warning: ").join("\n")}\n`);
    }
  }
}
