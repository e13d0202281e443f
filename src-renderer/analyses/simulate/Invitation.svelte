<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { pointText } from "../../../src-core/analyses/simulate/present/figure-names.ts";
  import { settingsOf } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import { formatCount, formatList } from "../../../src-core/text/format.ts";
  import { figureOptions } from "../compare/choices.svelte.ts";

  interface Props {
    scenario: Scenario;
    blocked: boolean;
    onstart: (sweep: boolean) => void;
  }

  let { scenario, blocked, onstart }: Props = $props();

  const estimators = $derived(formatList(["the optimal estimator", ...(scenario.retrackers ?? [])]));
</script>

<div class="invitation">
  <h3>Can a real estimator reach the bound?</h3>
  <p class="muted">
    Make {formatCount(settingsOf(scenario).trials)} echoes of each waveform from a random sea, measure their range
    with {estimators}, and set the errors beside what the theory promises.
  </p>
  <div class="ways">
    <button type="button" disabled={blocked} onclick={() => onstart(false)}>
      <strong>Check the operating point</strong>
      <span>Bias, rms error and a histogram at {pointText(scenario, figureOptions(scenario))}.</span>
    </button>
    <button type="button" disabled={blocked} onclick={() => onstart(true)}>
      <strong>Find the low-SNR threshold</strong>
      <span>Also try weaker echoes, to see where the estimator leaves the bound. This takes longer.</span>
    </button>
  </div>
</div>

<style>
  .invitation {
    display: grid;
    gap: 8px;
    max-width: 580px;
    margin: auto;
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
    font-weight: 600;
  }
  span {
    color: var(--text-muted);
    font-size: 12px;
  }
</style>
