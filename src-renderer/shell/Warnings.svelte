<script lang="ts">
  import { REMEDIES } from "../../src-core/analyses/compare/compute/warnings/warnings.ts";
  import { withValue } from "../../src-core/fields/records.ts";
  import { plainText, type Warning } from "../../src-core/presentation/message.ts";
  import { counted } from "../../src-core/text/format.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import Icon from "../controls/Icon.svelte";
  import Popover from "../controls/Popover.svelte";
  import Prose from "../controls/Prose.svelte";

  let { warnings }: { warnings: Warning[] | undefined } = $props();
  const project = workbenchProject();
  const id = $props.id();
</script>

<div class="warnings">
  {#if warnings?.length === 0}
    <p class="beside"><Icon name="check" />No warnings</p>
  {:else if warnings}
    <button type="button" popovertarget={id}>
      <Icon name="warning" />
      <strong>{counted(warnings.length, "warning")}</strong>
      <span class="ellipsis">{plainText(warnings[0].message)}</span>
    </button>
    <Popover {id} label="Warnings" widthPx={620}>
      <ul class="stack">
        {#each warnings as { code, message }, index (index)}
          {@const remedy = REMEDIES[code]}
          <li>
            <Prose text={message} />
            {#if remedy}<button
                type="button"
                class="remedy"
                popovertarget={id}
                popovertargetaction="hide"
                onclick={() => project.replace(withValue(project.selected.draft, remedy.path, remedy.value))}
              >
                {remedy.label}
              </button>{/if}
          </li>{/each}
      </ul>
    </Popover>
  {/if}
</div>

<style>
  .warnings {
    flex: 1;
    min-width: 120px;
  }
  p {
    padding-left: 6px;
  }
  .remedy {
    display: flex;
    margin-top: 4px;
  }
  .warnings > button {
    display: flex;
    max-width: 100%;
    min-height: 24px;
    padding-inline: 6px;
    border: 0;
    background: var(--warning-soft);
    color: var(--warning);
    outline-offset: -1px;
  }
  ul {
    margin: 6px 10px;
    padding-left: 16px;
    font-size: 13px;
    white-space: normal;
  }
  li::marker {
    color: var(--warning);
  }
</style>
