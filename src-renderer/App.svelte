<script lang="ts">
  import Notices from "./layout/Notices.svelte";
</script>

<main><h1>Echobound</h1></main>
<Notices />
