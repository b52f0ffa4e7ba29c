<script lang="ts">
  import { navigate } from 'astro:transitions/client'
  import { setPartial } from 'keelstate'
  import { fromStore } from 'keelstate/svelte'
  import { turnPage } from '../filters'
  import { getFilters } from '../request-filters'

  const filters = getFilters()
  const shown = fromStore(filters)

  function leave() {
    turnPage(filters)
    void navigate('/help?user=Grace')
  }
</script>

<input bind:value={() => $shown.q, (q) => setPartial(filters, { q })} />
<output>{`${$shown.q} on ${$shown.page}`}</output>
<button onclick={() => turnPage(filters)}>Next</button>
<button onclick={leave}>Leave</button>
