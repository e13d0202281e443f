<!-- A part of the editor that folds away. Its fields stay mounted, so that folding loses no typed text. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "../controls/Icon.svelte";
  import type { Place } from "../../src-core/fields/field.ts";
  import { listedFirst } from "../../src-core/fields/records.ts";
  import { SCENARIO_FIELDS } from "../../src-core/scenario/field-list.ts";
  import { preferences } from "../state/preferences.svelte.ts";
  import DeclaredFields from "./DeclaredFields.svelte";

  interface Props {
    title: Place | "Notes";
    /** The main values, shown while the section is folded. */
    summary: string;
    startsOpen?: boolean;
    /** The keys of the fields that lead. The others follow in the order of the file. */
    first?: string[];
    /** These stand before and after the plain fields that are declared to be here. */
    children?: Snippet;
    after?: Snippet;
  }

  let { title, summary, startsOpen = false, first = [], children, after }: Props = $props();

  const open = $derived(preferences.openSections[title] ?? startsOpen);
  // A group that may be left out comes with its own way to add it, and its fields go with that.
  const fields = $derived(SCENARIO_FIELDS.filter(({ place, holder }) => place === title && !holder?.absent));
</script>

<details {open} ontoggle={(event) => (preferences.openSections[title] = event.currentTarget.open)}>
  <summary>
    <span class="arrow muted"><Icon name="right" /></span>
    <h2>{title}</h2>
    <span class="fault" role="img" aria-label="Has a problem"><Icon name="warning" /></span>
    {#if !open}<span class="values hint">{summary}</span>{/if}
  </summary>
  <div class="fields stack" role="group" aria-label={title}>
    {@render children?.()}
    <DeclaredFields fields={listedFirst(fields, ({ key }) => key, first)} />
    {@render after?.()}
  </div>
</details>

<style>
  details {
    border-bottom: 1px solid var(--border);
  }
  summary {
    position: sticky;
    z-index: 1;
    top: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
    align-items: center;
    padding: 7px 14px 7px 28px;
    background: var(--page);
    outline-offset: -2px;
    cursor: pointer;
    user-select: none;
  }
  summary:hover {
    background: var(--surface-sunken);
  }
  /* Values that have no room beside the title go under it. */
  h2 {
    margin-right: auto;
  }
  .arrow {
    display: flex;
    margin-left: -20px;
    transition: rotate 0.12s;
  }
  [open] > summary .arrow {
    rotate: 90deg;
  }
  .values {
    overflow-wrap: anywhere;
  }
  .fault {
    display: none;
    color: var(--error);
  }
  details:has(:global([aria-invalid="true"], .message.error)) .fault {
    display: flex;
  }
  .fields {
    --control-width: min(128px, 50%);
    gap: 10px;
    padding: 2px 14px 14px;
  }
</style>
