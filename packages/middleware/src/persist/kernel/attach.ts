import type { ReadableStore, Store } from 'keelstate'
import { createStatus, flushWrites, onCheckAdded } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import type { Disposes } from '../../shared/types.ts'
import type { PersistControls, PersistStatus } from '../types.ts'
import { watchPage } from './page.ts'
import type { Codec, Journal, Settings } from './parts.ts'
import { createQueue } from './queue.ts'
import { openSession, type Session } from './session.ts'

/** Follows the key, decides when to read and to save, and gives the user the controls. */
export function attach(
  store: Store<unknown>,
  settings: Settings,
  codec: Codec,
  journal: Journal,
): Disposes & { persist: PersistControls } {
  const keys = settings.key as Partial<ReadableStore<unknown>> | undefined
  const enqueue = createQueue()
  const [status, publish] = createStatus<PersistStatus>({
    loaded: false,
    unsaved: false,
    error: undefined,
  })
  let key: string | undefined
  let current!: Session
  /** The current one, after those of earlier keys whose last save has yet to succeed. */
  let sessions: Session[] = []
  let ready!: Promise<void>
  let stopWatching: (() => void) | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDisposed: boolean | undefined
  /** Made when somebody asks for the signal. */
  let user: AbortController | undefined

  /** Aborts first, so that what its listeners write goes with the rest of that user's data. */
  function endUser(takeDataOut: () => void): void {
    logErrors(() =>
      store.batch(() => {
        const leaving = user
        user = undefined
        leaving?.abort()
        takeDataOut()
      }),
    )
  }

  function publishStatus(): void {
    sessions = sessions.filter((session) => {
      const { unsaved, error } = session.status()
      // Once the state has moved on, only a storage's failure can be overcome.
      const isStuck = error?.kind === 'newer' || error?.kind === 'unserializable'
      return session === current || (unsaved && !isStuck)
    })
    const unsaved = sessions.some((session) => session.status().unsaved)
    logErrors(() => publish({ ...current.status(), unsaved }))
  }

  function stopWaiting(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function saveNow(): void {
    stopWaiting()
    for (const session of sessions) session.save()
  }

  function saveAll(): void {
    flushWrites(store)
    saveNow()
  }

  /**
   * The timer runs from the first unsaved edit, so steady typing cannot put a save off for ever.
   */
  function saveSoon(): void {
    if (settings.wait && !isDisposed && journal.hasEdits())
      timer ??= setTimeout(saveNow, settings.wait)
    else saveNow()
    publishStatus()
  }

  function leaveKey(): void {
    saveAll()
    stopWatching?.()
  }

  /**
   * Is also asked before each write: in a batch, or in an earlier listener, the news comes late.
   */
  function followKey(): Session {
    const next = keys?.getState ? keys.getState() || '' : keys || undefined
    // As text, every user's object would be the same key.
    if (typeof next !== 'string') throw new TypeError('keelstate: bad key.')
    if (next !== key) {
      store.batch(() => {
        const hadKey = !!key
        key = next
        if (current) {
          endUser(() => {
            leaveKey()
            journal = journal.succeed(hadKey)
          })
        }
        const own = journal
        const reset = (): void => (own === journal ? endUser(own.reset) : own.reset())
        current = openSession(key, { ...own, reset }, codec, settings, enqueue, publishStatus)
        sessions.push(current)
        // Migrated data is not saved at once: a `validate` later in the chain may yet refuse it.
        ready = current.reload().then(saveSoon, () => {})
        if (!isDisposed)
          stopWatching = watchPage(key, settings.sync, current.isAsync(), saveAll, current.reload)
        publishStatus()
      })
    }
    return current
  }

  function settle(): Session {
    flushWrites(store)
    stopWaiting()
    return followKey()
  }

  followKey()
  store.unshiftMiddleware((update, next, meta) => {
    if (meta.isLoad) return next(update)
    followKey()
    journal.middleware(update, next, meta)
  })
  onCheckAdded(store, () => current.recheck())
  // The subscription outlives `dispose`, because a child's cleanup can run after its provider's.
  store.subscribe(saveSoon)
  const unsubscribe = keys?.subscribe?.(followKey)

  return {
    persist: {
      get ready() {
        followKey()
        return ready
      },
      status,
      get signal() {
        followKey()
        return (user ??= new AbortController()).signal
      },
      reload: () => followKey().reload(),
      flush() {
        settle()
        const outcome = Promise.all(sessions.map((session) => session.flush())).then(() => {})
        outcome.catch(() => {})
        return outcome
      },
      clear: () => settle().clear(),
      reset() {
        followKey()
        sessions = sessions.filter((session) => session === current || session.key !== key)
        return current.reset()
      },
    },
    dispose() {
      isDisposed = true
      leaveKey()
      unsubscribe?.()
    },
  }
}
