<!-- A label that explains itself: by the terms in it, or as a whole where it has `help` or stands for a `term`. -->
<script lang="ts">
  import type { Message } from "../../src-core/presentation/message.ts";
  import type { TermId } from "../../src-core/presentation/terms/list.ts";
  import { explains } from "./explanations/anchors.ts";
  import Prose from "./Prose.svelte";

  let { text, help, term }: { text: Message; help?: string; term?: TermId } = $props();
</script>

{#if help || term}
  <span class="term" {...explains(text, { help, term })}><Prose {text} plain /></span>
{:else}
  <Prose {text} />
{/if}
