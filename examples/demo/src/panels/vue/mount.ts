import { createApp } from 'vue'
import type { Mount } from '../types.ts'
import Todos from './Todos.vue'

export const mount: Mount = (target, store) => {
  const app = createApp(Todos, { store })
  app.mount(target)
  return () => app.unmount()
}
