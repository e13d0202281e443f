<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { operatingPointName } from "../../../src-core/analyses/compare/names.ts";
  import { plainText } from "../../../src-core/presentation/message.ts";
  import {
    estimatorPhrase,
    estimatorsOf,
    isHeldToBound,
    settingsOf,
  } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import { formatCount, formatList } from "../../../src-core/text/format.ts";
  import { preferences } from "../../state/preferences.svelte.ts";

  interface Props {
    scenario: Scenario;
    blocked: boolean;
    onstart: (sweep: boolean) => void;
  }

  let { scenario, blocked, onstart }: Props = $props();

  const estimators = $derived(
    formatList(estimatorsOf(scenario).map((one) => estimatorPhrase(scenario, one))),
  );
  const independent = $derived(isHeldToBound(scenario, "ml"));
  const sea = $derived(independent ? "from a random sea" : "by flying over a moving sea");
  const goal = $derived(independent ? "the bound" : "its prediction");
  const point = $derived(plainText(operatingPointName(scenario, preferences)));
</script>

<div class="invitation stack centred">
  <h3>Can a real estimator reach {goal}?</h3>
  <p class="muted">
    Make {formatCount(settingsOf(scenario).trials)} echoes of each waveform {sea}, measure their range with {estimators},
    and set the errors beside what the theory promises.
  </p>
  <div class="ways">
    <button type="button" disabled={blocked} onclick={() => onstart(false)}>
      <strong>Check the operating point</strong>
      <span class="muted small">Bias, rms error and a histogram at {point}.</span>
    </button>
    <button type="button" disabled={blocked} onclick={() => onstart(true)}>
      <strong>Find the low-SNR threshold</strong>
      <span class="muted small">
        Also try weaker echoes, to see where the estimator leaves {goal}. This takes longer.
      </span>
    </button>
  </div>
</div>

<style>
  .invitation {
    max-width: 580px;
    padding-bottom: 16px;
    text-align: center;
  }
  h3 {
    font-size: 17px;
  }
  .ways {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    margin-top: 10px;
  }
  button {
    display: grid;
    gap: 3px;
    align-content: start;
    justify-content: start;
    padding: 12px 14px;
    text-align: left;
    white-space: normal;
  }
  button:hover:enabled {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  strong {
    color: var(--accent);
  }
</style>
