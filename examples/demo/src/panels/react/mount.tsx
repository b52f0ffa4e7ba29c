/** @jsxImportSource react */
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import type { Mount } from '../types.ts'
import { Todos } from './Todos.tsx'

export const mount: Mount = (target, store) => {
  const root = createRoot(target)
  root.render(
    <StrictMode>
      <Todos store={store} />
    </StrictMode>,
  )
  return () => root.unmount()
}
