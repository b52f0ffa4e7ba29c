import { withRequest } from 'keelstate/server'
import { insertIntoHtml } from '../../../packages/server/src/html-stream.ts'
import {
  currentRequest,
  getRequests,
  isDevelopment,
} from '../../../packages/server/src/request-stores.ts'
import { toScript } from '../../../packages/server/src/state-script.ts'

/** The `locals` of each request, which stay the same object through a rewrite. */
const localsOf = new WeakMap<object, object>()

export function onRequest(
  { locals }: { locals: object },
  next: () => Promise<Response>,
): Promise<Response> {
  // A rewrite runs the middleware again inside the first run, which sends the state.
  const outer = getRequests().getStore()
  if (outer && localsOf.get(outer) === locals) return next()
  return withRequest(async () => {
    localsOf.set(currentRequest('keelstate/astro'), locals)
    return sendStates(await next())
  })
}

/**
 * An island can hydrate as soon as it has arrived, so each state goes out just ahead of the first
 * island that could need it. A slow component can then still fill a store of its own.
 */
function sendStates(response: Response): Response {
  const request = currentRequest('keelstate/astro')
  let isPage = false
  let hasIslands = false
  let scripts = 0

  const send = (isLast: boolean): string => {
    if (!isPage) return ''
    const states = request.takeUnsent(isLast)
    // Even an empty script tells the browser that a new page has come.
    return states.length > 0 || scripts === 0 ? toScript(states, scripts++) : ''
  }

  return insertIntoHtml(response, {
    before(tag) {
      isPage ||= tag === '!doctype'
      hasIslands ||= tag === 'astro-island'
      return tag === 'astro-island' || tag === '/body' ? send(tag === '/body') : ''
    },
    atEnd() {
      if (!isPage && hasIslands && isDevelopment()) request.renderedKeys().forEach(warnOfFragment)
      return send(true)
    },
  })
}

const warned = new Set<string>()

function warnOfFragment(key: string): void {
  if (warned.has(key)) return
  warned.add(key)
  console.warn(
    `keelstate: a server island or a partial rendered the store '${key}', but only whole pages carry state to the browser. Its islands hydrate from the page's state, and will not match their HTML if the two differ. Make them client:only, and pass new data as a prop to one that calls hydrate(store, data, { inHtml: false }) on mount.`,
  )
}
