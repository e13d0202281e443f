import { name, say, type Message } from "../../../../presentation/message.ts";
import { foundIn, isOutdated } from "../../../../scenario/optimum.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { waveformLabel } from "../../../../waveforms/labels.ts";

export function optimumOutdated({ scenario }: { scenario: Scenario }): Message | null {
  const found = foundIn(scenario);
  if (!found || !isOutdated(scenario)) return null;
  return say`${name(waveformLabel(found))} was found for other inputs or limits. Its figures here are right, but it may
    no longer be the best, or keep to the limits. Search again.`;
}
