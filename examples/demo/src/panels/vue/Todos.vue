<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { ref } from 'vue'
import { addTodo, filters, type TodoStore } from '../../todos.ts'

const { store } = defineProps<{ store: TodoStore }>()
const getStore = () => store
const { state: todos, dispatch } = useStore(getStore, (state) => state.getVisible())
const { state: remaining } = useStore(getStore, (state) => state.getRemaining())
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
    <li v-for="{ id, title, done } in todos" :key="id" :class="{ done }">
      <label>
        <input type="checkbox" :checked="done" @change="dispatch({ type: 'toggle', id })" />
        {{ title }}
      </label>
      <button :aria-label="`Remove ${title}`" @click="dispatch({ type: 'remove', id })">×</button>
    </li>
  </ul>
  <footer>
    <span>{{ remaining }} left</span>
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
