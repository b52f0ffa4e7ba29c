<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { ref } from 'vue'
import { addTodo, filters, summary, type TodoStore } from '../../todos.ts'
import Row from './Row.vue'

const { store } = defineProps<{ store: TodoStore }>()
const getStore = () => store
const { state: ids, dispatch } = useStore(getStore, (state) => state.getVisibleIds())
const { state: status } = useStore(summary)
const { state: filter } = useStore(getStore, (state) => state.filter)
const title = ref('')
const error = ref('')

function submit() {
  error.value = addTodo(store, title.value)
  if (!error.value) title.value = ''
}
</script>

<template>
  <form @submit.prevent="submit">
    <input v-model="title" aria-label="New todo" placeholder="Add from Vue" />
    <button>Add</button>
  </form>
  <p role="alert">{{ error }}</p>
  <ul>
    <Row v-for="id in ids" :key="id" :store :id />
  </ul>
  <footer>
    <span>{{ status }}</span>
    <button
      v-for="name in filters"
      :key="name"
      :aria-pressed="name === filter"
      @click="dispatch({ type: 'filter', filter: name })"
    >
      {{ name }}
    </button>
  </footer>
</template>
