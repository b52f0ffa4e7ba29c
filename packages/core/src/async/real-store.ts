// What `optimistic` needs of the store under it, which may be a focus or another library's store.
import { attempt, fail } from '../errors.ts'
import { admit } from '../plugin/checks.ts'
import { flushWrites } from '../plugin/held-writes.ts'
import { addHooks } from '../plugin/hooks.ts'
import { isOwnStore, type Derived } from '../protocol.ts'
import type { Store } from '../store/store.ts'
import type { Unsubscribe, WritableStore, WriteMeta } from '../types.ts'

export type Root = Store<unknown> & { persist?: { signal?: AbortSignal } }

/** The `Store` that a write ends up in, if it is one of ours. */
export function rootOf(store: Derived): Root | undefined {
  const root = store._root ?? store
  return isOwnStore(root) ? root : undefined
}

export function userSignalOf(root: Root | undefined): AbortSignal | undefined {
  return root?.persist?.signal
}

/** Calls `listener` when the state stops being the present user's. */
export function onUserChange(root: Root | undefined, listener: () => void): Unsubscribe {
  const signal = userSignalOf(root)
  signal?.addEventListener('abort', listener)
  const removeHooks = root && addHooks(root, { onCommit: ({ meta }) => meta.isReset && listener() })
  return () => {
    signal?.removeEventListener('abort', listener)
    removeHooks?.()
  }
}

/** Commits a write before it returns, whatever plugins would hold it, or throws why it could not. */
export function writeNow(store: WritableStore<unknown>, update: (state: unknown) => unknown): void {
  const root = rootOf(store)
  const meta: WriteMeta = { origin: 'set' }
  const errors: unknown[] = []
  let isCommitted = false
  if (root) {
    const removeHooks = addHooks(root, {
      onCommit: (commit) => (isCommitted ||= commit.meta === meta),
    })
    attempt(() => (store as Root).setState(update, meta), errors)
    flushWrites(root)
    removeHooks()
  } else {
    const before = store.getState()
    attempt(() => store.setState(update), errors)
    isCommitted = errors.length === 0 || !Object.is(store.getState(), before)
  }
  // A listener that throws does not undo the write.
  if (isCommitted) return errors.forEach((error) => console.error(error))
  if (errors.length > 0) throw errors[0]
  // `onInvalid` and held writes keep a refusal from the writer, so the checks are asked for it.
  const next = update(store.getState())
  const branch = (store as Derived)._branch?.()
  admit(root!, branch ? branch.write(root!.getState(), () => next, true) : next, meta)
  fail('write dropped')
}
