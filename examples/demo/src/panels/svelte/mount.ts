import { mount as mountComponent, unmount } from 'svelte'
import type { Mount } from '../types.ts'
import Todos from './Todos.svelte'

export const mount: Mount = (target, store) => {
  const component = mountComponent(Todos, { target, props: { store } })
  return () => void unmount(component)
}
