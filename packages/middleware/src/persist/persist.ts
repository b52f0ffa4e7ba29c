import { toData, type Store } from 'keelstate'
import { linksOf, logErrors, releaseDelayedWrites } from '../shared/links.ts'
import { expectSchema } from '../shared/schema.ts'
import { createStatus } from '../shared/status.ts'
import type { PluginTarget, DataOf, Disposes } from '../shared/types.ts'
import { NoBrowserError } from './browser-storage.ts'
import type { PersistError } from './error.ts'
import { Journal } from './journal.ts'
import { Keeper } from './keeper.ts'
import { watchPage } from './page.ts'
import { createQueue, type Steps } from './queue.ts'
import { toSettings, type Settings } from './settings.ts'
import type { PersistControls, PersistOptions, PersistStatus } from './types.ts'

/**
 * Loads the state from a storage and saves each change. Nothing is saved before the storage has
 * been read, and stored text that cannot be loaded is kept under another key.
 *
 * @example
 * const store = new Store({ items: [] as string[] }).with(persist({ key: 'cart' }))
 */
export function persist<Target extends PluginTarget, Picked = DataOf<Target>>(
  options: PersistOptions<DataOf<NoInfer<Target>>, Picked>,
): (store: Target) => Disposes & { persist: PersistControls } {
  const settings = toSettings(options as PersistOptions<unknown>)
  return (store) => attach(store as PluginTarget as Store<unknown>, settings)
}

const persisted = /* @__PURE__ */ new WeakSet<object>()

/** Decides when the keeper's jobs run, and tells the user how they went. */
function attach(
  store: Store<unknown>,
  settings: Settings,
): Disposes & { persist: PersistControls } {
  const { key, schema, wait, sync = false, onError = logError } = settings
  if (schema) expectSchema(schema, toData(store.getState()), 'persist: schema')
  if (persisted.has(store)) {
    throw new Error(
      `keelstate: persist "${key}" cannot be added, because this store has a persist already. Save all the fields with one \`pick\`, or give each key a store of its own.`,
    )
  }
  persisted.add(store)

  const enqueue = createQueue()
  const journal = new Journal(store, settings)
  const keeper = new Keeper(journal, settings, {
    onBadData: (error) => logErrors(() => onError(error)),
    onWritten: () => page.announce(),
  })
  const page = watchPage(key, sync, { onHide: saveAll, onStale: () => void run(refresh()) })
  const [status, publish] = createStatus<PersistStatus>({
    loaded: false,
    unsaved: false,
    error: undefined,
  })
  let failure: PersistError | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let isSaveQueued = false
  let isDisposed = false

  function publishStatus(): void {
    const error = failure ?? keeper.problem
    logErrors(() => publish({ loaded: keeper.hasRead, unsaved: journal.hasEdits, error }))
  }

  function run(job: Steps): Promise<void> {
    function* reported(): Steps {
      try {
        yield* job
        if (!keeper.needsSave) failure = undefined
      } catch (error) {
        // A failure that goes on is reported once, so an `onError` that writes cannot loop.
        const isNew = (error as PersistError).kind !== failure?.kind
        if (isNew) failure = error as PersistError
        publishStatus()
        if (isNew) logErrors(() => onError(error as PersistError))
        throw error
      }
      publishStatus()
    }
    return enqueue(reported())
  }

  function* refresh(): Steps {
    yield* keeper.refresh()
    if (keeper.problem?.kind === 'newer') throw keeper.problem
    // Not at once: a `validate` later in the same chain may yet refuse the migrated data.
    if (keeper.isOutdated) queueMicrotask(saveNow)
  }

  function* saveEdits(): Steps {
    isSaveQueued = false
    if (!keeper.needsSave) return
    yield* keeper.save(false)
    failure = undefined
  }

  function* flush(): Steps {
    yield* keeper.save(true)
    failure = undefined
  }

  function stopWaiting(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function saveNow(): void {
    stopWaiting()
    if (isSaveQueued || !keeper.needsSave) return
    isSaveQueued = true
    void run(saveEdits())
  }

  function saveAll(): void {
    releaseDelayedWrites(store)
    saveNow()
  }

  // The timer runs from the first unsaved edit, so steady typing cannot put a save off for ever.
  // The subscription outlives `dispose`, because a child's cleanup can run after its provider's.
  store.subscribe(() => {
    if (!journal.hasEdits) return
    if (wait === 0 || isDisposed) saveNow()
    else timer ??= setTimeout(saveNow, wait)
    publishStatus()
  })
  const reload = (): void => void run(keeper.recheck())
  linksOf(store).reloads.add(reload)
  const ready = run(refresh()).catch(() => {})
  if (keeper.isAsync) page.warnEarly()

  return {
    persist: {
      ready,
      status,
      flush() {
        releaseDelayedWrites(store)
        stopWaiting()
        return run(flush())
      },
      clear() {
        releaseDelayedWrites(store)
        stopWaiting()
        const removal = run(keeper.clear())
        // A save that is queued already comes before the removal, so later edits need their own.
        isSaveQueued = false
        return removal
      },
    },
    dispose() {
      isDisposed = true
      saveAll()
      page.stop()
      linksOf(store).reloads.delete(reload)
    },
  }
}

function logError(error: PersistError): void {
  // That a server has no browser storage is no news, and would be logged for every request.
  if (!(error.cause instanceof NoBrowserError)) console.error(error)
}
