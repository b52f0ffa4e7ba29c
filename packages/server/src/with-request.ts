import { getRequests, RequestStores } from './request-stores.ts'

/** The part of a Node stream, such as an HTTP response, that tells when it is over. */
interface Closable {
  once(event: 'close', listener: () => void): unknown
  readonly destroyed?: boolean | undefined
}

export interface RequestOptions {
  /** Node's response, for a handler that writes to it and returns early. Its end is the request's. */
  response?: Closable | undefined
}

/**
 * Runs `work` as one request, in which `perRequest` accessors give stores of its own. They are
 * disposed when what `work` returns is over: a promise has settled, and a `Response` or a stream
 * has been read to its end or cancelled.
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
  /** Keeps the request open until the returned function is called. */
  const hold = (): (() => void) => {
    let isHeld = true
    holds++
    return () => {
      if (isHeld && --holds === 0) run(() => stores.end())
      isHeld = false
    }
  }
  if (response) holdUntilClosed(response, hold())

  const release = hold()
  try {
    return follow(run(work), { run, release }) as Result
  } catch (error) {
    release()
    throw error
  }
}

interface Scope {
  run: <Value>(task: () => Value) => Value
  release: () => void
}

/** Calls `release` when `result` is over, and gives what stands for `result` from then on. */
function follow(result: unknown, scope: Scope): unknown {
  // Not any thenable: Solid's and Svelte's render results start other work when `then` is called.
  if (Object.prototype.toString.call(result) === '[object Promise]') {
    return (result as Promise<unknown>).then(
      (value) => follow(value, scope),
      (error: unknown) => {
        scope.release()
        throw error
      },
    )
  }
  if (result instanceof Response && result.body && !result.body.locked) {
    return new Response(followStream(result.body, scope), result)
  }
  if (result instanceof ReadableStream && !result.locked) {
    // React puts `allReady` on its stream. Node keeps its own fields under symbols.
    return Object.assign(followStream(result, scope), Object.fromEntries(Object.entries(result)))
  }
  const stream = result as Partial<Closable & Pipeable> | null | undefined
  if (typeof stream?.pipe !== 'function') scope.release()
  else if (stream.once) holdUntilClosed(stream as Closable, scope.release)
  else followPipes(stream as Pipeable, scope)
  return result
}

function holdUntilClosed(stream: Closable, release: () => void): void {
  // Not at once, which would end the request before its work has begun.
  if (stream.destroyed) queueMicrotask(release)
  else stream.once('close', release)
}

/** The reader is outside the request, and a stream may render only when it is read. */
function followStream(source: ReadableStream, { run, release }: Scope): ReadableStream {
  const reader = source.getReader()
  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await run(() => reader.read())
          if (!done) return controller.enqueue(value)
          release()
          controller.close()
        } catch (error) {
          release()
          throw error
        }
      },
      cancel: (reason) => run(() => reader.cancel(reason)).finally(release),
    },
    { highWaterMark: 0 },
  )
}

/** What React's `renderToPipeableStream` and Solid's `renderToStream` return. */
interface Pipeable {
  pipe(destination: Partial<Closable>): unknown
}

function followPipes(source: Pipeable, { run, release }: Scope): void {
  const pipe = source.pipe.bind(source)
  source.pipe = (destination) => {
    if (destination.once) holdUntilClosed(destination as Closable, release)
    return run(() => pipe(destination))
  }
}
