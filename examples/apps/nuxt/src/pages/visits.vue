<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { getVisits } from '../visits'

await new Promise((resolve) => setTimeout(resolve))
if (import.meta.server) getVisits().setState((visits) => new Set([...visits, 'async setup']))
const { state: visits } = useStore(getVisits())
</script>

<template>
  <ol>
    <li v-for="visit in visits" :key="visit">{{ visit }}</li>
  </ol>
</template>
