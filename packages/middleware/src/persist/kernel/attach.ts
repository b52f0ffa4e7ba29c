import type { ReadableStore, Store } from 'keelstate'
import { createStatus, flushWrites, onCheckAdded } from 'keelstate/plugin'
import { logErrors } from '../../shared/log-errors.ts'
import type { Disposes } from '../../shared/types.ts'
import type { PersistControls, PersistJsonOptions, PersistStatus } from '../types.ts'
import { openKeeper, type Keeper } from './keeper.ts'
import type { Codec, Journal } from './parts.ts'
import { createQueue } from './queue.ts'

/** Follows the key, decides when to save, and gives the user the controls. */
export function attach(
  store: Store<unknown>,
  options: PersistJsonOptions<unknown>,
  codec: Codec,
  journal: Journal,
): Disposes & { persist: PersistControls } {
  const keys = options.key as Partial<ReadableStore<string | null | undefined>> & string
  const enqueue = createQueue()
  const [status, publish] = createStatus<PersistStatus>({
    loaded: false,
    unsaved: false,
    error: undefined,
  })
  let key: string | undefined
  let keeper: Keeper | undefined
  /** The keepers of earlier keys, whose last edits may have to be tried again. */
  let earlier: Keeper[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let { wait } = options

  function publishStatus(): void {
    logErrors(() => keeper && publish(keeper.status()))
  }

  function saveNow(): void {
    clearTimeout(timer)
    timer = undefined
    for (const each of [...earlier, keeper!]) each.save()
  }

  function saveAll(): void {
    flushWrites(store)
    saveNow()
  }

  /** The timer runs from the first unsaved edit, so steady typing cannot put a save off for ever. */
  function saveSoon(): void {
    if (wait && journal.hasEdits()) timer ??= setTimeout(saveNow, wait)
    else saveNow()
    publishStatus()
  }

  /** Is also asked before each write: in a batch, or in an earlier listener, the news comes late. */
  function followKey(): Keeper {
    const next = (keys.getState ? keys.getState() : keys) || ''
    if (next !== key) {
      store.batch(() => {
        const hadKey = !!key
        key = next
        if (keeper) {
          saveAll()
          keeper.stop()
          earlier = [...earlier, keeper].filter((each) => each.status().unsaved)
          journal = journal.succeed(hadKey)
        }
        keeper = openKeeper(key, journal, codec, options, enqueue, publishStatus, saveAll)
        // Migrated data is not saved at once: a `validate` later in the chain may yet refuse it.
        persist.ready = keeper.ready.then(saveSoon, () => {})
        publishStatus()
      })
    }
    return keeper!
  }

  function settled(): Keeper {
    flushWrites(store)
    return followKey()
  }

  const persist = {
    status,
    flush: () => settled().flush(),
    reload: () => followKey().reload(),
    clear: () => settled().erase(),
    reset: () => followKey().erase(true),
  } as PersistControls

  store.unshiftMiddleware((update, next, meta) => {
    if (meta.isLoad) return next(update)
    followKey()
    journal.middleware(update, next, meta)
  })
  onCheckAdded(store, () => keeper!.recheck())
  followKey()
  // The subscription outlives `dispose`, because a child's cleanup can run after its provider's.
  store.subscribe(saveSoon)
  const unsubscribe = keys.subscribe?.(followKey)

  return {
    persist,
    dispose() {
      wait = 0
      saveAll()
      keeper!.stop()
      unsubscribe?.()
    },
  }
}
