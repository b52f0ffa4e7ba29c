/** The types of response that frameworks render while they are read. */
const RENDERED = /^text\/(?:html|x-component|event-stream)/i

/**
 * workerd and Bun take `Content-Length` from the body itself, and ignore the header. A stream around
 * the body would lose it, so a response that renders nothing is handed on as it is.
 */
export function mustStayWhole(response: Response): boolean {
  if (RENDERED.test(response.headers.get('content-type') ?? '')) return false
  const runtime = globalThis.navigator?.userAgent ?? ''
  if (runtime === 'Cloudflare-Workers') return isByteStream(response.body)
  // Bun has no such test, but runs a stream's `pull` in the request that made the stream.
  return runtime.startsWith('Bun/')
}

/** True of a body made from text, bytes or a fetch, and by default not of an app's own stream. */
function isByteStream(body: ReadableStream | null): boolean {
  try {
    body!.getReader({ mode: 'byob' }).releaseLock()
    return true
  } catch {
    return false
  }
}
