<!-- The required accuracy, for one measurement or for one second. -->
<script lang="ts">
  import { without } from "../../../src-core/fields/records.ts";
  import { fieldAt } from "../../../src-core/scenario/field-list.ts";
  import { measurementRateHz } from "../../../src-core/scenario/timing.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { fieldsFeedResults } from "../../state/typing.svelte.ts";
  import Segmented from "../../controls/Segmented.svelte";
  import DeclaredField from "../../editor/DeclaredField.svelte";

  const project = workbenchProject();
  fieldsFeedResults();

  const SPANS = { requiredRangeStdCm: "in one measurement", requiredRangeStd1HzCm: "at 1 Hz" };
  type Key = keyof typeof SPANS;

  let chosen = $state<Key>("requiredRangeStdCm");
  const { draft, valid } = $derived(project.selected);
  const given = $derived((Object.keys(SPANS) as Key[]).find((span) => draft[span] !== undefined));
  const key = $derived(given ?? chosen);

  /** The number stays as it was typed: it is the span that is being corrected. */
  function choose(next: Key): void {
    chosen = next;
    if (given && given !== next) project.replace({ ...without(draft, given), [next]: draft[given] });
  }
</script>

{#key key}<DeclaredField field={fieldAt(key)} layout="inline" />{/key}
{#if measurementRateHz(valid.instrument) !== undefined || key !== "requiredRangeStdCm"}
  <Segmented label="Span of the requirement" options={SPANS} value={key} onchange={choose} />
{:else}
  <p class="hint" title="Give a measurement rate under “Carrier and pulse train” to state it at 1 Hz.">
    Of one measurement’s range, rms.
  </p>
{/if}
