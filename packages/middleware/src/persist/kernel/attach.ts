import { addHooks, createStatus, flushWrites, onCheckAdded } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import type { Disposes } from '../../shared/types.ts'
import { logError } from '../error.ts'
import { Journal } from '../journal/journal.ts'
import type { Parts } from '../parts.ts'
import type { PersistControls, PersistStatus } from '../types.ts'
import { warnOfWritesAcrossKeys } from '../warnings.ts'
import { watchPage } from './page.ts'
import { createQueue } from './queue.ts'
import { Session, type Host } from './session.ts'

declare const process: { env: { NODE_ENV?: string } }

/** Follows the key, decides when to read and to save, and gives the user the controls. */
export function attach(parts: Parts): Disposes & { persist: PersistControls } {
  const { store, key: keys, wait, onError = logError } = parts
  const host: Host = {
    enqueue: createQueue(),
    report: (error) => logErrors(() => onError(error)),
    publishStatus,
    resetState: (own) => (own === journal ? endUser(() => own.reset()) : own.reset()),
  }
  const [status, publish] = createStatus<PersistStatus>({
    loaded: false,
    unsaved: false,
    error: undefined,
  })

  // These belong to the present key.
  let key = readKey(keys)
  let journal = new Journal(parts)
  let current: Session
  let ready: Promise<void>
  let stopWatching: (() => void) | undefined
  /** Is made when somebody asks for the signal. */
  let user: AbortController | undefined

  /** The current one, after those of earlier keys whose last save has yet to succeed. */
  let sessions: Session[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDisposed = false

  function openKey(): void {
    const session = new Session(key, journal, parts, host)
    sessions.push((current = session))
    // Migrated data is not saved at once: a `validate` later in the chain may yet refuse it.
    ready = session.reload().then(saveSoon, () => {})
    if (!isDisposed)
      stopWatching = watchPage(session.entry, parts, saveAll, (mark) => session.reload(mark))
    publishStatus()
  }

  /** Is also asked before each write: in a batch, or in an earlier listener, the news comes late. */
  function followKey(): Session {
    const next = readKey(keys)
    if (next === key) return current
    const hadKey = !!key
    key = next
    endUser(() => {
      saveAll()
      stopWatching?.()
      const previous = journal
      journal = new Journal(parts, previous)
      journal.succeed(previous, hadKey)
      openKey()
    })
    return current
  }

  /** Aborts first, so that what the signal's listeners write goes with that user's other data. */
  function endUser(takeDataOut: () => void): void {
    const leaving = user
    user = undefined
    logErrors(() =>
      store.batch(() => {
        leaving?.abort()
        takeDataOut()
      }),
    )
  }

  function publishStatus(): void {
    sessions = sessions.filter((session) => {
      const { unsaved, error } = session.status
      // Once the state has moved on, only a storage's failure can be overcome.
      const isStuck = error?.kind === 'newer' || error?.kind === 'unserializable'
      return session === current || (unsaved && !isStuck)
    })
    const unsaved = sessions.some((session) => session.status.unsaved)
    logErrors(() => publish({ ...current.status, unsaved }))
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

  /** The timer runs from the first unsaved edit, so steady typing cannot put a save off for ever. */
  function saveSoon(): void {
    if (wait && !isDisposed && journal.hasEdits) timer ??= setTimeout(saveNow, wait)
    else saveNow()
    publishStatus()
  }

  function settle(): Session {
    flushWrites(store)
    stopWaiting()
    return followKey()
  }

  addHooks(store, { onCommit: (commit) => journal.observe(commit) })
  store.batch(openKey)
  store.unshiftMiddleware((update, next, meta) => {
    if (meta.isLoad) return next(update)
    followKey()
    next(meta.origin === 'hydrate' ? journal.underlay(update, meta) : update)
  })
  onCheckAdded(store, () => current.recheck())
  // The subscription outlives `dispose`, because a child's cleanup can run after its provider's.
  store.subscribe(saveSoon)
  const unsubscribe = typeof keys === 'string' ? undefined : keys.subscribe(followKey)
  try {
    if (process.env.NODE_ENV !== 'production' && unsubscribe) {
      warnOfWritesAcrossKeys(store, parts.pick, () => readKey(keys) !== key)
    }
  } catch {}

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
        sessions = sessions.filter((each) => each === current || each.entry.key !== key)
        return current.reset()
      },
    },
    dispose() {
      isDisposed = true
      saveAll()
      stopWatching?.()
      unsubscribe?.()
    },
  }
}

/** Gives an empty string while a store of the key has none. */
function readKey(keys: Parts['key']): string {
  const key = typeof keys !== 'string' && keys?.getState ? keys.getState() || '' : keys || undefined
  // As text, every user's object would be the same key.
  if (typeof key === 'string') return key
  throw new TypeError('keelstate: bad key. In a store, the key must be a string, or null.')
}
