import { readonlyView, Store, type ReadonlyView } from 'keelstate'
import { isEqual } from '../../../core/src/equality.ts'

/** A read-only store for a plugin's status, and the function that updates it. */
export function createStatus<Status>(
  initial: Status,
): [view: ReadonlyView<Status>, publish: (status: Status) => void] {
  // A server cannot know the browser's status, so both render the initial one, with no warning.
  const store = Object.assign(new Store(initial), { _serverState: () => initial })
  const publish = (status: Status): void => {
    if (!isEqual(store.getState(), status, 1)) store.setState(status)
  }
  return [readonlyView(store), publish]
}
