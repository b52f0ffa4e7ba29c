import type { TodoStore } from '../todos.ts'

export type Unmount = () => void
export type Mount = (target: HTMLElement, store: TodoStore) => Unmount | Promise<Unmount>

export interface Panel {
  name: string
  load: () => Promise<{ mount: Mount }>
  loadSource: () => Promise<{ default: string }>
}
