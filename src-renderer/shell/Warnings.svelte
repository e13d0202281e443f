<!-- The warnings of the selected scenario and of those drawn over it: in a few words, and in full at a click. -->
<script lang="ts">
  import { gistOf } from "../../src-core/analyses/compare/compute/warnings/causes.ts";
  import { scenarioName } from "../../src-core/scenario/name.ts";
  import { counted } from "../../src-core/text/format.ts";
  import Icon from "../controls/Icon.svelte";
  import Popover from "../controls/Popover.svelte";
  import { workbenchResults } from "../state/results.svelte.ts";
  import WarningList from "./WarningList.svelte";

  const results = workbenchResults();
  const id = $props.id();

  const shown = $derived(results.current ? [results.current, ...results.overlays] : []);
  const warned = $derived(shown.filter(({ result }) => result.warnings.length > 0));
  const codes = $derived(warned.flatMap(({ result }) => result.warnings.map(({ code }) => code)));
</script>

<div class="warnings">
  {#if codes.length > 0}
    {@const gist = gistOf(codes[0])}
    <button type="button" popovertarget={id}>
      <Icon name="warning" />
      <strong>{counted(codes.length, "warning")}</strong>
      {#if gist}<span class="gist">{gist}{codes.length > 1 ? ", and more" : ""}</span>{/if}
    </button>
    <Popover {id} label="Warnings" widthPx={560}>
      {#each warned as computed (computed.scenario.id)}
        {#if shown.length > 1}<h2>{scenarioName(computed.scenario)}</h2>{/if}
        <WarningList warnings={computed.result.warnings} {computed} />
      {/each}
    </Popover>
  {:else if shown.length > 0}
    <p class="beside"><Icon name="check" />No warnings</p>
  {/if}
</div>

<style>
  .warnings {
    flex: 1;
    min-width: 120px;
    container-type: inline-size;
  }
  p {
    padding-left: 6px;
  }
  h2 {
    padding: 8px 10px 0;
    font-size: 13px;
    white-space: normal;
  }
  button {
    display: flex;
    min-height: 24px;
    padding-inline: 6px;
    border: 0;
    background: var(--warning-soft);
    color: var(--warning);
    outline-offset: -1px;
  }
  @container (width < 400px) {
    .gist {
      display: none;
    }
  }
</style>
