<script setup>
import { show } from '../rows/views.ts'

const props = defineProps(['bindings', 'id'])
const row = props.bindings.row(() => props.id)
</script>

<template>
  <p>{{ show(row().label) }}</p>
</template>
