import type { ServerAware } from '../protocol.ts'
import type { ReadonlyView } from '../store/readonly-view.ts'
import { Store } from '../store/store.ts'
import { isEqual } from '../utils/equality.ts'

/**
 * A read-only store for a plugin's status, and the function that updates it if a field differs.
 * A server cannot know the browser's status, so server rendering and hydration show `initial`.
 *
 * @example
 * const [status, publish] = createStatus({ isOnline: true })
 */
export function createStatus<Status>(
  initial: Status,
): [view: ReadonlyView<Status>, publish: (status: Status) => void] {
  const { getState, getInitialState, subscribe, setState } = new Store(initial)
  const view: ReadonlyView<Status> & ServerAware<Status> = {
    getState,
    getInitialState,
    subscribe,
    _serverState: getInitialState,
  }
  const publish = (status: Status): void => {
    if (!isEqual(getState(), status, 1)) setState(status)
  }
  return [view, publish]
}
