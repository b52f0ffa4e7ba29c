import { mustStayWhole } from './runtimes.ts'

/** The part of a Node stream, such as an HTTP response, that tells when it is over. */
export interface Closable {
  once(event: 'close', listener: () => void): unknown
  readonly destroyed?: boolean | undefined
  readonly writableFinished?: boolean | undefined
}

/** How a response ended. It is not known of a handler that has merely returned. */
export type Ending = 'sent' | 'aborted'

export type Release = (ending?: Ending) => void

interface Scope {
  run: <Value>(task: () => Value) => Value
  release: Release
  /** Whether Node's response is known, and holds the request open by itself. */
  hasResponse: boolean
}

/** Calls `release` when `result` is over, and gives what stands for `result` from then on. */
export function follow(result: unknown, scope: Scope): unknown {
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
  const followed = followOutput(result, scope)
  // A stream that is never read, or whose reader has gone, must not outlast the response.
  if (!followed || scope.hasResponse) scope.release()
  return followed ?? result
}

/** Gives nothing if `result` is not something that is read over time. */
function followOutput(result: unknown, scope: Scope): object | undefined {
  if (result instanceof Response) {
    if (mustStayWhole(result) || !result.body || result.body.locked) return undefined
    return new Response(followStream(result.body, scope), result)
  }
  if (result instanceof ReadableStream && !result.locked) {
    // React puts `allReady` on its stream. Node keeps its own fields under symbols.
    return Object.assign(followStream(result, scope), Object.fromEntries(Object.entries(result)))
  }
  if (Object.prototype.toString.call(result) === '[object AsyncGenerator]') {
    return followGenerator(result as AsyncGenerator, scope)
  }
  const stream = result as Partial<NodeStream & Pipeable> | null | undefined
  if (typeof stream?.pipe !== 'function') return undefined
  if (stream.once) followNodeStream(stream as NodeStream, scope)
  // Node's streams too: when the destination is aborted, `pipe` leaves its source open.
  followPipes(stream as Pipeable, scope)
  return stream
}

export function holdUntilClosed(stream: Closable, release: Release): void {
  const onClose = (): void => release(stream.writableFinished ? 'sent' : 'aborted')
  // Not at once, which would end the request before its work has begun.
  if (stream.destroyed) queueMicrotask(onClose)
  else stream.once('close', onClose)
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
          release('sent')
          controller.close()
        } catch (error) {
          release('aborted')
          throw error
        }
      },
      cancel: (reason) => run(() => reader.cancel(reason)).finally(() => release('aborted')),
    },
    { highWaterMark: 0 },
  )
}

/** Not a generator around it, whose `finally` would not run if it were closed before it began. */
function followGenerator(source: AsyncGenerator, { run, release }: Scope): AsyncGenerator {
  for (const method of ['next', 'return', 'throw'] as const) {
    const step = source[method].bind(source) as (value: unknown) => Promise<IteratorResult<unknown>>
    source[method] = async (value?: unknown) => {
      let result: IteratorResult<unknown> | undefined
      try {
        return (result = await run(() => step(value)))
      } finally {
        if (!result || result.done) release(result && method === 'next' ? 'sent' : 'aborted')
      }
    }
  }
  return source
}

interface NodeStream extends Closable {
  /** What Node calls, in the reader's context, to have a readable stream make more. */
  _read?: (size: number) => void
}

function followNodeStream(stream: NodeStream, { run, release }: Scope): void {
  const read = stream._read?.bind(stream)
  if (read) stream._read = (size) => run(() => read(size))
  holdUntilClosed(stream, release)
}

/** A Node stream, or what React's `renderToPipeableStream` and Solid's `renderToStream` return. */
interface Pipeable {
  pipe(destination: Partial<Closable>, options?: unknown): unknown
  pipeTo?: (destination: unknown) => Promise<unknown>
}

function followPipes(source: Pipeable, { run, release }: Scope): void {
  const pipe = source.pipe.bind(source)
  const pipeTo = source.pipeTo?.bind(source)
  if (pipeTo) source.pipeTo = (destination) => run(() => pipeTo(destination)).finally(release)
  source.pipe = (destination, options) => {
    if (destination.once) holdUntilClosed(destination as Closable, release)
    return run(() => pipe(destination, options))
  }
}
