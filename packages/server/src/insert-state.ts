import { insertIntoHtml } from './html-stream.ts'
import { currentRequest } from './request-stores.ts'
import { toScript, type StateScriptOptions } from './state-script.ts'

/**
 * Puts the state script at the end of the `<head>` of an HTML response, which keeps streaming. Any
 * other response is returned as it is, and a fragment with no head or body gets no script.
 *
 * @example
 * const middleware = (next) => withRequest(async () => insertState(await next()))
 */
export function insertState(response: Response, { nonce }: StateScriptOptions = {}): Response {
  const request = currentRequest('insertState()')
  if (!(response instanceof Response)) {
    throw new TypeError('keelstate: pass insertState a Response: insertState(await next()).')
  }
  let isInserted = false
  return insertIntoHtml(response, {
    before(tag) {
      if (isInserted || (tag !== '/head' && tag !== 'body')) return ''
      isInserted = true
      return toScript(request.seal(), 0, nonce)
    },
    atEnd: () => '',
  })
}
