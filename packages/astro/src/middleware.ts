import { AsyncLocalStorage } from 'node:async_hooks'
import { insertState, withRequest } from 'keelstate/server'
import { skipMiddleware } from './internals.ts'

/** The part of Astro's context that is used. */
interface Context {
  locals: object
  props: object
  routePattern: string
  rewrite(path: string): Promise<Response>
}

type Render = () => Promise<Response>

/** The `locals` of the request under way, which stay the same object through a rewrite. */
const currentLocals = new AsyncLocalStorage<object>()

export async function onRequest(context: Context, next: Render): Promise<Response> {
  // A rewrite runs the middleware again inside the first run, which sends the state.
  if (currentLocals.getStore() === context.locals) return next()
  const errorStatus = errorStatusOf(context)
  const { routePattern } = context
  try {
    return await renderRequest(context, next)
  } catch (error) {
    // Astro would now render the error page with no middleware, and so outside any request.
    if (!errorStatus || !skipMiddleware(context)) throw error
    // Astro has logged the cause of a 500 already.
    if (errorStatus === 404) console.error(error)
    const page = await renderRequest(context, () => context.rewrite(routePattern))
    return new Response(page.body, { status: errorStatus, headers: page.headers })
  }
}

function renderRequest({ locals }: Context, render: Render): Promise<Response> {
  return withRequest(async () =>
    insertState(await currentLocals.run(locals, render), { island: 'astro-island' }),
  )
}

/** Astro gives a page an `error` prop when it renders that page in place of another. */
function errorStatusOf({ routePattern, props }: Context): number | undefined {
  const status = /\/(404|500)\/?$/.exec(routePattern)?.[1]
  return status && 'error' in props ? Number(status) : undefined
}
