import { AsyncLocalStorage } from 'node:async_hooks'
import { insertState, withRequest } from 'keelstate/server'

/** The `locals` of the request under way, which stay the same object through a rewrite. */
const currentLocals = new AsyncLocalStorage<object>()

export function onRequest(
  { locals }: { locals: object },
  next: () => Promise<Response>,
): Promise<Response> {
  // A rewrite runs the middleware again inside the first run, which sends the state.
  if (currentLocals.getStore() === locals) return next()
  return withRequest(async () =>
    insertState(await currentLocals.run(locals, next), { island: 'astro-island' }),
  )
}
