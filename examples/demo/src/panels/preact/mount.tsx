/** @jsxImportSource preact */
import { render } from 'preact'
import type { Mount } from '../types.ts'
import { Todos } from './Todos.tsx'

export const mount: Mount = (target, store) => {
  render(<Todos store={store} />, target)
  return () => render(null, target)
}
