<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { getFilters } from '../request-filters'

const { state: q } = useStore(getFilters(), (filters) => filters.q)
</script>

<template>
  <code>{{ q }}</code>
</template>
