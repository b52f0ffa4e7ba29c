<script setup>
import Item from './Item.vue'

const props = defineProps(['bindings'])
const order = props.bindings.field('order')
</script>

<template>
  <Item v-for="id in order()" :key="id" :bindings :id />
</template>
