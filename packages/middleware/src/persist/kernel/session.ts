import { logErrors } from '../../shared/log-errors.ts'
import { logError, type PersistError } from '../error.ts'
import type { PersistJsonOptions, PersistStatus } from '../types.ts'
import { openEntry } from './entry.ts'
import { createKeeper } from './keeper.ts'
import { lock, watchPage } from './page.ts'
import type { Codec, Journal } from './parts.ts'
import type { Steps } from './queue.ts'

/** All that goes on under one key. It outlives a change of key until its edits are saved. */
export interface Session {
  key: string
  /** The first read, which has started. */
  ready: Promise<void>
  /** Stops listening to the page. */
  stop: () => void
  status: () => PersistStatus
  reload: () => Promise<void>
  /** Saves the unsaved edits, if there are any. */
  save: () => void
  flush: () => Promise<void>
  erase: (isReset?: boolean) => Promise<void>
  recheck: () => void
}

/** Runs a keeper's jobs, each under the key's lock, and tells the user how they went. */
export function openSession(
  key: string,
  journal: Journal,
  codec: Codec,
  options: PersistJsonOptions<unknown>,
  enqueue: (job: Steps) => void,
  onStatus: () => void,
  onHide: () => void,
): Session {
  const report = (error: PersistError): void =>
    logErrors(() => (options.onError ?? logError)(error))
  const reload = (heardMark?: string | null): Promise<void> => run(keeper.refresh(heardMark))
  const entry = openEntry(key, options.storage)
  const keeper = createKeeper(entry, journal, codec, options, report, reload)
  /** Why the latest job failed, until what it left undone has been done. */
  let failure: PersistError | undefined
  let isSaveQueued = false

  function status(): PersistStatus {
    const { loaded, error } = keeper.status()
    return { loaded, unsaved: journal.hasEdits(), error: failure ?? error }
  }

  function* locked(job: Steps, resolve: () => void, reject: (error: unknown) => void): Steps {
    const held = entry.isAsync && lock(key)
    const release = held && ((yield held) as (() => void) | false)
    try {
      yield* job
      if (!keeper.needsSave()) failure = undefined
      resolve()
    } catch (error) {
      // A failure that goes on is reported once, so an `onError` that writes cannot loop.
      if ((error as PersistError).kind !== status().error?.kind) {
        report((failure = error as PersistError))
      }
      reject(error)
    }
    if (release) release()
    onStatus()
  }

  function run(job: Steps): Promise<void> {
    const outcome = new Promise<void>((resolve, reject) => enqueue(locked(job, resolve, reject)))
    // The failure has been reported, so a caller that does not wait has missed nothing.
    outcome.catch(() => {})
    return outcome
  }

  function* saveEdits(): Steps {
    isSaveQueued = false
    if (keeper.needsSave()) yield* keeper.save()
    failure = undefined
  }

  return {
    key,
    ready: reload(),
    stop: watchPage(key, options.sync, entry.isAsync, onHide, reload),
    status,
    reload,
    save() {
      if (isSaveQueued || !keeper.needsSave()) return
      isSaveQueued = true
      void run(saveEdits())
    },
    flush: () => run(keeper.save(true)),
    erase: (isReset) => run(keeper.erase(isReset)),
    recheck: keeper.recheck,
  }
}
