<script lang="ts">
  import { fromStore } from 'keelstate/svelte'
  import { getResults, selectResult } from '../search'

  const result = fromStore(getResults(), selectResult)
</script>

<button title={$result}>{$result}</button>
