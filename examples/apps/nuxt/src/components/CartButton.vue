<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { addRope, getCart, selectSummary } from '../cart'

const { state: summary } = useStore(getCart(), selectSummary)
</script>

<template>
  <button :title="summary" @click="addRope(getCart())">{{ summary }}</button>
</template>
