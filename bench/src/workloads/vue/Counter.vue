<script setup>
import { show } from '../rows/views.ts'

const props = defineProps(['bindings'])
const count = props.bindings.field('count')
</script>

<template>
  <output>{{ show(count()) }}</output>
</template>
