import type { ReadableStore, Store } from 'keelstate'
import { createStatus, flushWrites, onCheckAdded } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import type { Disposes } from '../../shared/types.ts'
import type { PersistControls, PersistJsonOptions, PersistStatus } from '../types.ts'
import type { Codec, Journal } from './parts.ts'
import { createQueue } from './queue.ts'
import { openSession, type Session } from './session.ts'

/** Follows the key, decides when to save, and gives the user the controls. */
export function attach(
  store: Store<unknown>,
  options: PersistJsonOptions<unknown>,
  codec: Codec,
  journal: Journal,
): Disposes & { persist: PersistControls } {
  const keys = options.key as Partial<ReadableStore<unknown>> | undefined
  const enqueue = createQueue()
  const [status, publish] = createStatus<PersistStatus>({
    loaded: false,
    unsaved: false,
    error: undefined,
  })
  let key: string | undefined
  let current: Session | undefined
  /** Of earlier keys, oldest first. Their last save is under way, or has to be tried again. */
  let earlier: Session[] = []
  let ready!: Promise<void>
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDisposed = false

  function openSessions(): Session[] {
    // Once the state has moved on, only a storage's failure can be overcome.
    earlier = earlier.filter((session) => {
      const { unsaved, error } = session.status()
      return unsaved && error?.kind !== 'newer' && error?.kind !== 'unserializable'
    })
    return [...earlier, current!]
  }

  function publishStatus(): void {
    if (!current) return
    const unsaved = openSessions().some((session) => session.status().unsaved)
    logErrors(() => publish({ ...current!.status(), unsaved }))
  }

  function stopWaiting(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function saveNow(): void {
    stopWaiting()
    for (const session of openSessions()) session.save()
  }

  function saveAll(): void {
    flushWrites(store)
    saveNow()
  }

  /**
   * The timer runs from the first unsaved edit, so steady typing cannot put a save off for ever.
   */
  function saveSoon(): void {
    if (options.wait && !isDisposed && journal.hasEdits())
      timer ??= setTimeout(saveNow, options.wait)
    else saveNow()
    publishStatus()
  }

  /**
   * Is also asked before each write: in a batch, or in an earlier listener, the news comes late.
   */
  function followKey(): Session {
    const next = keys?.getState ? keys.getState() || '' : keys || undefined
    // As text, every user's object would be the same key.
    if (typeof next !== 'string') throw new TypeError('keelstate: the key must be a string.')
    if (next !== key) store.batch(() => open(next))
    return current!
  }

  function open(next: string): void {
    const hadKey = !!key
    key = next
    if (current) {
      saveAll()
      current.stop()
      earlier.push(current)
      journal = journal.succeed(hadKey)
    }
    current = openSession(key, journal, codec, options, enqueue, publishStatus, saveAll)
    if (isDisposed) current.stop()
    // Migrated data is not saved at once: a `validate` later in the chain may yet refuse it.
    ready = current.ready.then(saveSoon, () => {})
    publishStatus()
  }

  function settle(): Session {
    flushWrites(store)
    stopWaiting()
    return followKey()
  }

  const persist: PersistControls = {
    get ready() {
      followKey()
      return ready
    },
    status,
    reload: () => followKey().reload(),
    flush() {
      settle()
      const outcome = Promise.all(openSessions().map((session) => session.flush())).then(() => {})
      outcome.catch(() => {})
      return outcome
    },
    clear: () => settle().erase(),
    reset() {
      const session = followKey()
      earlier = earlier.filter((other) => other.key !== key)
      return session.erase(true)
    },
  }

  followKey()
  store.unshiftMiddleware((update, next, meta) => {
    if (meta.isLoad) return next(update)
    followKey()
    journal.middleware(update, next, meta)
  })
  onCheckAdded(store, () => current!.recheck())
  // The subscription outlives `dispose`, because a child's cleanup can run after its provider's.
  store.subscribe(saveSoon)
  const unsubscribe = keys?.subscribe?.(followKey)

  return {
    persist,
    dispose() {
      isDisposed = true
      saveAll()
      current!.stop()
      unsubscribe?.()
    },
  }
}
