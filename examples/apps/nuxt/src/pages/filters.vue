<script setup lang="ts">
import { setPartial } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { turnPage } from '../filters'
import { getFilters } from '../request-filters'

const route = useRoute()
const filters = getFilters()
if (import.meta.server) filters.url.load(route.fullPath)
const { state } = useStore(filters)

function leave() {
  turnPage(filters)
  void navigateTo('/?user=Grace')
}
</script>

<template>
  <main>
    <input :value="state.q" @input="setPartial(filters, { q: $event.target.value })" />
    <output>{{ `${state.q} on ${state.page}` }}</output>
    <code>{{ route.query.q }}</code>
    <button @click="turnPage(filters)">Next</button>
    <button @click="leave">Leave</button>
    <NuxtLink to="/filters?q=sail">Sails</NuxtLink>
  </main>
</template>
