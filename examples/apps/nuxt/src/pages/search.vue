<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { getQuery, getResults, selectResult } from '../search'

const route = useRoute()
const [query, results] = [getQuery(), getResults()]
watchEffect(() => query.setState((route.query.q as string | undefined) ?? null))
// The view shows a failure, so the page goes on.
await results.ready().catch(() => {})
const { state: result } = useStore(results, selectResult)
</script>

<template>
  <main>
    <NuxtLink to="/search?q=sail">Sail</NuxtLink>
    <button :title="result" @click="query.setState('anchor')">{{ result }}</button>
  </main>
</template>
