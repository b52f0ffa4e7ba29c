/** The part of a Node stream, such as an HTTP response, that tells when it is over. */
export interface Closable {
  once(event: 'close', listener: () => void): unknown
  readonly destroyed?: boolean | undefined
}

interface Scope {
  run: <Value>(task: () => Value) => Value
  release: () => void
  /** Whether Node's response is known, and holds the request open by itself. */
  hasResponse: boolean
}

/** Calls `release` when `result` is over, and gives what stands for `result` from then on. */
export function follow(result: unknown, scope: Scope): unknown {
  const tag = Object.prototype.toString.call(result)
  // Not any thenable: Solid's and Svelte's render results start other work when `then` is called.
  if (tag === '[object Promise]') {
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
  if (tag === '[object AsyncGenerator]') return followGenerator(result as AsyncGenerator, scope)
  const stream = result as Partial<NodeStream & Pipeable> | null | undefined
  if (typeof stream?.pipe !== 'function') scope.release()
  else if (stream.once) followNodeStream(stream as NodeStream, scope)
  // A render that fails early is never piped, and would hold the request for ever.
  else if (scope.hasResponse) scope.release()
  else followPipes(stream as Pipeable, scope)
  return result
}

export function holdUntilClosed(stream: Closable, release: () => void): void {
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

async function* followGenerator(source: AsyncGenerator, { run, release }: Scope): AsyncGenerator {
  try {
    for (let step; !(step = await run(() => source.next())).done;) yield step.value
  } finally {
    await run(() => source.return(undefined)).finally(release)
  }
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

/** What React's `renderToPipeableStream` and Solid's `renderToStream` return. */
interface Pipeable {
  pipe(destination: Partial<Closable>): unknown
  pipeTo?: (destination: unknown) => Promise<unknown>
}

function followPipes(source: Pipeable, { run, release }: Scope): void {
  const pipe = source.pipe.bind(source)
  const pipeTo = source.pipeTo?.bind(source)
  if (pipeTo) source.pipeTo = (destination) => run(() => pipeTo(destination)).finally(release)
  source.pipe = (destination) => {
    if (destination.once) holdUntilClosed(destination as Closable, release)
    return run(() => pipe(destination))
  }
}
