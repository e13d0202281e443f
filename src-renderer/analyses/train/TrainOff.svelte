<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import type { EditScenario } from "../../shell/view.ts";

  let { scenario, edit }: { scenario: Scenario; edit: EditScenario } = $props();
  const { carrierGHz, pulseRateHz } = $derived(scenario.instrument);
</script>

<div class="centred stack">
  <h2>This scenario takes its pulses as independent</h2>
  <p class="muted">
    In flight, close pulses see much the same sea. With that in the model, this tab shows how many of them
    count, what delay-Doppler processing makes of them, and where a higher pulse rate stops helping.
  </p>
  {#if carrierGHz !== undefined && pulseRateHz !== undefined}
    <button
      type="button"
      class="primary"
      onclick={() => edit((draft) => (draft.instrument.correlatedPulses = true))}
    >
      Turn on correlated pulses
    </button>
  {:else}
    <p class="hint">
      Give the carrier and the pulse rate under “Carrier and pulse train”, or choose a mission’s preset.
    </p>
  {/if}
</div>

<style>
  div {
    max-width: 460px;
    justify-items: center;
    text-align: center;
  }
  h2 {
    font-size: 15px;
  }
</style>
