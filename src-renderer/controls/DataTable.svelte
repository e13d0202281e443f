<!-- A Table. Its place sets the spacing, through --cell-padding. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { plainText } from "../../src-core/presentation/message.ts";
  import type { Row, Table } from "../../src-core/presentation/table.ts";
  import { termsIn } from "../../src-core/presentation/terms/find.ts";
  import Swatch from "../charts/Swatch.svelte";
  import Explained from "./Explained.svelte";
  import Prose from "./Prose.svelte";

  interface Props {
    table: Table;
    /** Shows the title and the caption, which otherwise only name the table. */
    captioned?: boolean;
    /** Further tables with the same columns, each under its title. */
    others?: Table[];
    /** Follows the name of a strong row. */
    tag?: string;
    /** Draws the headings after the first. */
    heading?: Snippet<[column: number]>;
    /** Draws one more column. */
    picture?: Snippet<[row: number]>;
    pictureHeading?: string;
  }

  let { table, captioned = false, others = [], tag, heading, picture, pictureHeading }: Props = $props();

  const { columns } = $derived(table);
</script>

{#snippet body(rows: Row[], swatches: boolean)}
  {#each rows as { cells, strong, waveformIndex, note }, row (row)}
    <tr class:strong title={note}>
      {#each cells as cell, column (column)}
        {#if column === 0 && columns[0].words}
          <th scope="row">
            <span class="name beside">
              {#if swatches && waveformIndex !== undefined}<Swatch {waveformIndex} />{/if}
              <span
                class="ellipsis"
                class:indented={!swatches}
                title={termsIn(cell).length > 0 ? undefined : plainText(cell)}
              >
                <Prose text={cell} />
              </span>
              {#if strong && tag}<span class="tag">{tag}</span>{/if}
            </span>
          </th>
        {:else}
          <td class:text={columns[column].words}><Prose text={cell} plain /></td>
        {/if}
      {/each}
      {#if picture}<td class="picture">{@render picture(row)}</td>{/if}
    </tr>
  {/each}
{/snippet}

<table aria-label={plainText(table.title)}>
  {#if captioned}
    <caption class="muted small">
      <Prose text={table.caption ? [table.title, ". ", table.caption] : table.title} />
    </caption>
  {/if}
  <thead>
    <tr>
      {#each columns as { heading: text, unit, words, explanation }, column (column)}
        <!-- An explanation that only repeats its heading is for a heading that may be cut. -->
        {@const help = heading || explanation === text ? undefined : explanation}
        <th scope="col" class:text={words} title={help ? undefined : explanation}>
          {#if heading && column > 0}
            {@render heading(column)}
          {:else}
            <span class="heading"><Explained {text} {help} /></span>{#if unit}<span class="comma">,</span>
              <span class="unit">{unit}</span>{/if}
          {/if}
        </th>
      {/each}
      {#if picture}<th scope="col" class="picture">{pictureHeading}</th>{/if}
    </tr>
  </thead>
  <tbody>{@render body(table.rows, true)}</tbody>
  {#each others as { title, caption = "", rows }, index (index)}
    <tbody>
      <tr>
        <th scope="rowgroup" colspan={columns.length}>
          <span class="name beside hint">
            <strong class="ellipsis" title={plainText(title)}><Prose text={title} plain /></strong>
            {plainText(caption)}
          </span>
        </th>
      </tr>
      {@render body(rows, false)}
    </tbody>
  {/each}
</table>

<style>
  caption {
    text-align: left;
  }
  tbody {
    white-space: nowrap;
  }
  .strong > * {
    font-weight: 600;
  }
  .name {
    gap: 7px;
  }
  .indented {
    padding-left: 35px;
  }
  .tag {
    padding: 0 6px;
    border-radius: 8px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 11px;
  }
  .picture {
    width: 0;
    text-align: center;
  }
  td.picture {
    padding-block: 0;
  }
</style>
