import { follow, holdUntilClosed, type Closable, type Ending, type Release } from './follow.ts'
import { getRequests, RequestStores } from './request-stores.ts'

export interface RequestOptions {
  /** Node's response, for a handler that writes to it and returns early. Its end is the request's. */
  response?: Closable | undefined
}

/**
 * Runs `work` as one request, in which `perRequest` accessors give stores of its own. They are
 * disposed when what `work` returns is over: a promise has settled, and a `Response` or a stream
 * has been read to its end, cancelled or dropped.
 *
 * @example
 * const handle = (request: Request) => withRequest(() => render(request))
 * app.use((request, response, next) => withRequest(next, { response }))
 */
export function withRequest<Result>(work: () => Result, { response }: RequestOptions = {}): Result {
  if (typeof work !== 'function') {
    throw new TypeError('keelstate: pass withRequest a function: withRequest(() => render()).')
  }
  const stores = new RequestStores()
  const run = <Value>(task: () => Value): Value => getRequests().run(stores, task)
  let holds = 0
  let ending: Ending | undefined
  /** Keeps the request open until the returned function is called, or can no longer be. */
  const hold = (): Release => {
    let isHeld = true
    holds++
    return abortIfDropped((how) => {
      if (!isHeld) return
      isHeld = false
      ending ??= how
      if (--holds === 0) run(() => stores.end(ending))
    })
  }
  if (response) holdUntilClosed(response, hold())

  const release = hold()
  try {
    return follow(run(work), { run, release, hasResponse: !!response }) as Result
  } catch (error) {
    release()
    throw error
  }
}

const dropped =
  typeof FinalizationRegistry === 'function'
    ? new FinalizationRegistry((release: Release) => release('aborted'))
    : undefined

/** Frameworks drop a body unread, as for a HEAD request or a 304, and nothing else tells of it. */
function abortIfDropped(release: Release): Release {
  const token = {}
  const handle: Release = (ending) => {
    dropped?.unregister(token)
    release(ending)
  }
  dropped?.register(handle, release, token)
  return handle
}
