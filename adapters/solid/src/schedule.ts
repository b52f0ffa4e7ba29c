import { createRoot, runWithOwner, untrack } from 'solid-js'
import { afterMount } from './server.ts'
import { IS_SOLID_1 } from './solid-2.ts'

// Solid 2 applies signal writes together, in a microtask. Solid 1 applies each at once, so the first
// binding to hear of a write would render while the others still held the old state. There the
// notifications wait here, until a binding is read, a writer returns, or the microtask comes.
const pending = new Set<() => void>()

export function schedule(notify: () => void): void {
  if (!IS_SOLID_1) return notify()
  if (pending.size === 0) queueMicrotask(flushScheduled)
  pending.add(notify)
}

export function flushScheduled(): void {
  if (pending.size === 0) return
  const due = [...pending]
  pending.clear()
  // Writes in an effect are batched. `batch` itself cannot be imported, since Solid 2 has none.
  // The effect has no owner, so that the reader's Suspense boundary cannot hold it back.
  runWithOwner(null, () =>
    createRoot((dispose) =>
      afterMount(() => {
        for (const notify of due) notify()
        dispose()
      }),
    ),
  )
}

export function runWriter<Result>(work: () => Result): Result {
  try {
    return untrack(work)
  } finally {
    flushScheduled()
  }
}
