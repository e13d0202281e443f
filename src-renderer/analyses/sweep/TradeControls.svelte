<!-- What a trade study varies and holds, and the list of the scenario's studies. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { HOLDS, TRADE_STUDY } from "../../../src-core/scenario/fields/trade-study.ts";
  import { MAX_TRADE_STUDIES } from "../../../src-core/scenario/limits.ts";
  import type { TradeStudy } from "../../../src-core/scenario/types.ts";
  import Icon from "../../controls/Icon.svelte";
  import IconButton from "../../controls/IconButton.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import { ownProblem } from "../../editor/problems.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import type { Studies } from "./studies.svelte.ts";
  import VariedField from "./VariedField.svelte";

  let { studies, children }: { studies: Studies; children: Snippet } = $props();
  const project = workbenchProject();

  const { saved, shown, parameters, index } = $derived(studies);
  const nameOf = ({ vary }: TradeStudy, place: number): string =>
    `${place + 1}. ${vary.map(({ field }) => parameters.find(({ id }) => id === field)?.name ?? field).join(" × ")}`;
</script>

<div class="column">
  {#each shown.vary as varied, place (place)}
    <div class="line">
      {#key `${project.selected.key} ${index}`}
        <VariedField
          label={place === 0 ? "Vary" : "and"}
          {varied}
          {parameters}
          usualCount={studies.countFor(shown.vary.length)}
          problem={place === shown.vary.length - 1
            ? ownProblem(project.selected, `tradeStudies.${index}`)
            : undefined}
          onchange={(changed) => studies.change({ vary: shown.vary.with(place, changed) })}
        />
      {/key}
      {#if shown.vary.length > 1}
        <IconButton
          icon="close"
          label="Remove the {place === 0 ? 'first' : 'second'} field"
          onclick={() => studies.change({ vary: shown.vary.toSpliced(place, 1) })}
        />
      {/if}
    </div>
  {/each}
  {#if shown.vary.length === 1}
    <button type="button" class="quiet second" onclick={() => studies.addField()}>
      <Icon name="add" />Second field, for a map
    </button>
  {/if}
</div>
<div class="column rest">
  <div class="line">
    <SelectField
      label={TRADE_STUDY.hold.name}
      layout="inline"
      hint={TRADE_STUDY.hold.help}
      value={shown.hold ?? TRADE_STUDY.hold.default}
      options={{ transmitter: HOLDS.transmitter.name, "echo-snr": HOLDS["echo-snr"].name }}
      onchange={(hold) => studies.change({ hold })}
    />
    <div class="list">
      {#if saved.length === 0}
        <button type="button" title="Any change to the study keeps it too" onclick={() => studies.add()}>
          Keep in project
        </button>
      {:else}
        <SelectField
          label="Saved study"
          layout="bare"
          value={index}
          options={saved.map((study, value) => ({ value, label: nameOf(study, value) }))}
          onchange={(chosen) => (studies.index = chosen)}
        />
        <IconButton
          icon="add"
          label="Add trade study"
          disabled={saved.length >= MAX_TRADE_STUDIES}
          onclick={() => studies.add()}
        />
        <IconButton icon="trash" label="Delete trade study" onclick={() => studies.remove()} />
      {/if}
    </div>
  </div>
  <div class="line">{@render children()}</div>
</div>

<style>
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .rest {
    flex-grow: 1;
    min-width: 320px;
  }
  .line,
  .list {
    display: flex;
    gap: 8px;
    align-items: center;
  }
  .rest .line > :global(.field) {
    flex: none;
  }
  .rest :global(.inline label) {
    min-width: 32px;
  }
  .list {
    gap: 0;
    min-width: 0;
    margin-left: auto;
  }
  .second {
    justify-self: start;
    margin-left: 28px;
    color: var(--accent);
  }
</style>
