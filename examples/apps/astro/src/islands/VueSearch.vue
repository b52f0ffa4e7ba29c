<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { getResults, selectResult } from '../search'

const { state: result } = useStore(getResults(), selectResult)
</script>

<template>
  <button :title="result">{{ result }}</button>
</template>
