import { insertIntoHtml, type Inserter } from './html-stream.ts'
import { currentRequest, isDevelopment, type RequestStores } from './request-stores.ts'
import { toScript, type StateScriptOptions } from './state-script.ts'

export interface InsertOptions extends StateScriptOptions {
  /** The tag name of the page's islands. Each state then goes ahead of the first that can need it. */
  island?: string | undefined
}

/**
 * Puts the state script at the end of the `<head>` of an HTML response, which keeps streaming. Any
 * other response is returned as it is, and a fragment of a page gets no script.
 *
 * @example
 * const middleware = (next) => withRequest(async () => insertState(await next()))
 */
export function insertState(
  response: Response,
  { island, ...options }: InsertOptions = {},
): Response {
  const request = currentRequest('insertState()')
  if (!(response instanceof Response)) {
    throw new TypeError('keelstate: pass insertState a Response: insertState(await next()).')
  }
  return insertIntoHtml(
    response,
    island ? beforeIslands(request, island.toLowerCase(), options) : inHead(request, options),
  )
}

function inHead(request: RequestStores, options: StateScriptOptions): Inserter {
  let isInserted = false
  return {
    before(tag) {
      if (isInserted || (tag !== '/head' && tag !== 'body')) return ''
      isInserted = true
      return toScript(request.seal({ isStreaming: true }), 0, options)
    },
    atEnd: () => '',
  }
}

/**
 * An island can hydrate as soon as it has arrived, so its state must come first. Sending it no
 * sooner lets a slow component still fill a store of its own.
 */
function beforeIslands(
  request: RequestStores,
  island: string,
  options: StateScriptOptions,
): Inserter {
  let isPage = false
  let hasIslands = false
  let scripts = 0

  const send = (isLast: boolean): string => {
    if (!isPage) return ''
    const states = request.takeUnsent(isLast)
    // Even an empty script tells the browser that a new page has come.
    return states.length > 0 || scripts === 0 ? toScript(states, scripts++, options) : ''
  }

  return {
    before(tag) {
      isPage ||= tag === '!doctype'
      hasIslands ||= tag === island
      return tag === island || tag === '/body' ? send(tag === '/body') : ''
    },
    atEnd() {
      if (!isPage && hasIslands && isDevelopment()) request.renderedKeys().forEach(warnOfFragment)
      return send(true)
    },
  }
}

const warned = new Set<string>()

function warnOfFragment(key: string): void {
  if (warned.has(key)) return
  warned.add(key)
  console.warn(
    `keelstate: a server island or a partial rendered the store '${key}', but only whole pages, with a doctype, carry state to the browser. Its islands hydrate from the page's state, and will not match their HTML if the two differ. Render them in the browser alone (client:only), and pass new data as a prop to one that calls hydrate(store, data, { inHtml: false }) on mount.`,
  )
}
