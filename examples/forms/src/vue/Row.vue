<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { remove, titleOf } from '../state.ts'

const props = defineProps<{ id: number }>()
const { state: title } = useStore(() => titleOf(props.id))
</script>

<template>
  <p><input v-model="title" /><button @click="remove(id)">Remove</button></p>
</template>
