// The template is compiled in the browser, so that the demo needs no Angular build step.
import '@angular/compiler'
import { createApplication } from '@angular/platform-browser'
import type { Mount } from '../types.ts'
import { TodoContext, Todos } from './Todos.ts'

export const mount: Mount = async (target, store) => {
  const app = await createApplication({ providers: [TodoContext.provide(store)] })
  app.bootstrap(Todos, target)
  return () => app.destroy()
}
