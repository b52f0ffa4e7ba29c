<script setup lang="ts">
import { byId, focus } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { moveByKey, startDragging, startRenaming } from '../../gestures.ts'
import type { TodoStore } from '../../todos.ts'

const { store, id } = defineProps<{ store: TodoStore; id: number }>()
const { state: todo } = useStore(() => focus(store, 'todos', byId(id)))
const { state: minutes, dispatch } = useStore(
  () => store,
  (state) => state.getMinutes(id),
)

function rename({ target }: Event) {
  dispatch({ type: 'rename', id, title: (target as HTMLInputElement).value })
}
</script>

<template>
  <li v-if="todo" :class="{ done: todo.done }">
    <button
      :aria-label="`Move ${todo.title}`"
      @pointerdown="startDragging($event, id)"
      @keydown="moveByKey($event, id)"
    />
    <input
      type="checkbox"
      :aria-label="todo.title"
      :checked="todo.done"
      @change="dispatch({ type: 'tick', id, done: !todo.done })"
    />
    <input
      aria-label="Title"
      maxlength="80"
      :value="todo.title"
      @focus="startRenaming"
      @input="rename"
    />
    <small v-if="minutes > 0">{{ minutes }} min</small>
    <button :aria-label="`Remove ${todo.title}`" @click="dispatch({ type: 'remove', id })">
      ×
    </button>
  </li>
</template>
