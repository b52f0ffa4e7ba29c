import { options } from 'preact'

type OnHook = (component: unknown, index: number, type: number) => void

const internals = options as { __h?: OnHook | undefined }

/**
 * Calls hooks while listening for them, as preact/debug and Preact Signals do. An adapter that hides
 * a hook from such an add-on, or takes its place, is reported.
 */
export function withAddOn<Result>(callHooks: () => Result): Result {
  const previous = internals.__h
  let expected = 0
  const onHook: OnHook = (component, index, type) => {
    if (index > expected) console.error(`An add-on was not told of hook ${expected}.`)
    expected = index + 1
    previous?.(component, index, type)
  }
  internals.__h = onHook
  try {
    return callHooks()
  } finally {
    if (internals.__h !== onHook) console.error("An add-on's option was replaced.")
    internals.__h = previous
  }
}
