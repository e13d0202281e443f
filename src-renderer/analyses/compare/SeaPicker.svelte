<!-- Which seas get a panel, and whether the panels share their scale. -->
<script lang="ts">
  import { seaTitle } from "../../../src-core/analyses/compare/names.ts";
  import { thinned } from "../../../src-core/numerics/lists.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import Icon from "../../controls/Icon.svelte";
  import Popover from "../../controls/Popover.svelte";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { viewChoices } from "./choices.svelte.ts";
  import { MOST_PANELS, type SeaPanels } from "./sea-panels.svelte.ts";

  let { panels }: { panels: SeaPanels } = $props();
  const choices = viewChoices();
  const id = $props.id();

  /** A longer list is thinned evenly. The operating sea reaches the others. */
  const MOST_LISTED = 120;

  const { offeredM, chosenM } = $derived(panels.seas());
  const acrossAll = $derived(thinned(offeredM, MOST_PANELS));
  const listed = $derived(
    [...new Set([...thinned(offeredM, MOST_LISTED), ...chosenM])].sort((a, b) => a - b),
  );

  function toggle(sigmaZM: number, shown: boolean): void {
    choices.seasM = shown ? [...chosenM, sigmaZM] : chosenM.filter((other) => other !== sigmaZM);
  }
</script>

{#if offeredM.length > 1}
  <button type="button" popovertarget={id}>
    Seas: {chosenM.length} of {offeredM.length}<Icon name="down" />
  </button>
  <Popover {id} label="Seas to show" widthPx={230}>
    <div class="presets">
      <button type="button" onclick={() => (choices.seasM = null)}>Typical</button>
      <button type="button" onclick={() => (choices.seasM = acrossAll)}>
        {offeredM.length > MOST_PANELS ? `${acrossAll.length} across all` : "All"}
      </button>
    </div>
    <div class="list stack">
      {#each listed as sigmaZM (sigmaZM)}
        {@const checked = chosenM.includes(sigmaZM)}
        <CheckField
          label={seaTitle(sigmaZM, preferences)}
          {checked}
          disabled={checked ? chosenM.length === 1 : chosenM.length >= MOST_PANELS}
          onchange={(shown) => toggle(sigmaZM, shown)}
        />
      {/each}
    </div>
    <div class="scale">
      <CheckField
        label="Same scale in every panel"
        checked={!choices.ownScales[panels.view]}
        onchange={(same) => (choices.ownScales[panels.view] = !same)}
      />
    </div>
  </Popover>
{/if}

<style>
  .presets {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
    padding: 3px;
  }
  .scale {
    padding: 6px 6px 3px;
    border-top: 1px solid var(--border);
  }
  .list {
    gap: 4px;
    padding: 6px;
  }
</style>
