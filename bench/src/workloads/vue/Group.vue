<script setup>
import { idAt, split } from '../rows/views.ts'
import Item from './Item.vue'

defineOptions({ name: 'Group' })
defineProps(['bindings', 'flip', 'start', 'length'])
</script>

<template>
  <div>
    <template v-for="range in split(start, length)" :key="range.start">
      <Group v-if="range.length > 1" :bindings :flip :start="range.start" :length="range.length" />
      <Item v-else :bindings :id="idAt(range.start, flip)" />
    </template>
  </div>
</template>
