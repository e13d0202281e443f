<script lang="ts">
  import Segmented from "../../controls/Segmented.svelte";
  import { preferences } from "../../state/preferences.svelte.ts";
</script>

<Segmented
  label="Signal level on the charts"
  value={preferences.level}
  options={{ echoSnr: "Echo SNR", q0: "q0" }}
  onchange={(level) => (preferences.level = level)}
/>
