/** @jsxImportSource @solidjs/web */
import { render } from '@solidjs/web'
import type { Mount } from '../types.ts'
import { Todos } from './Todos.tsx'

export const mount: Mount = (target, store) => render(() => <Todos store={store} />, target)
