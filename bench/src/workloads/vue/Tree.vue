<script setup>
import Counter from './Counter.vue'
import Group from './Group.vue'

const props = defineProps(['bindings', 'size'])
const flip = props.bindings.field('flip')
</script>

<template>
  <Counter :bindings />
  <Group :bindings :flip="flip()" :start="0" :length="size" />
</template>
