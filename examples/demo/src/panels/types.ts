import type { TodoStore } from '../todos.ts'

export type Unmount = () => void
export type Mount = (target: HTMLElement, store: TodoStore) => Unmount | Promise<Unmount>

export interface Panel {
  name: string
  load: () => Promise<{ mount: Mount }>
  /** Gives the text of each of the panel's files. */
  loadSource: () => Promise<{ default: string }>[]
}
