<script setup lang="ts">
import { focus } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { profile, todos } from '../state.ts'
import Row from './Row.vue'

const { state: name } = useStore(focus(profile, 'name'))
const { state: ids } = useStore(todos, (all) => all.map((todo) => todo.id))
</script>

<template>
  <input v-model="name" />
  <Row v-for="id in ids" :key="id" :id />
</template>
