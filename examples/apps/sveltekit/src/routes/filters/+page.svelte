<script lang="ts">
  import { goto } from '$app/navigation'
  import { page } from '$app/state'
  import { setPartial } from 'keelstate'
  import { fromStore } from 'keelstate/svelte'
  import { turnPage } from '../../filters'
  import { getFilters } from './store'

  const filters = getFilters()
  const shown = fromStore(filters)

  function leave() {
    turnPage(filters)
    void goto('/?user=Grace')
  }
</script>

<input bind:value={() => $shown.q, (q) => setPartial(filters, { q })} />
<output>{`${$shown.q} on ${$shown.page}`}</output>
<code>{page.url.searchParams.get('q')}</code>
<button onclick={() => turnPage(filters)}>Next</button>
<button onclick={leave}>Leave</button>
<a href="/filters?q=sail">Sails</a>
<a href="/?user=Grace">Grace</a>
