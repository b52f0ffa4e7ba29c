/** A loader or a `send` whose calls the test answers by hand. */
export function pretendServer() {
  const calls = []
  const call = (...parameters) =>
    new Promise((resolve, reject) => {
      const { signal } = parameters.pop()
      calls.push({ key: parameters[0], signal, resolve, reject })
    })
  return { calls, call, keys: () => calls.map(({ key }) => key) }
}

/** Lets every promise callback run. It works under fake timers too. */
export async function settle() {
  for (let turn = 0; turn < 12; turn++) await Promise.resolve()
}

/** What a promise has come to so far. */
export function track(promise) {
  const outcome = { status: 'pending' }
  promise.then(
    (value) => Object.assign(outcome, { status: 'resolved', value }),
    (error) => Object.assign(outcome, { status: 'rejected', error }),
  )
  return outcome
}

/** Each state that a listener of the store was told of. */
export function record(store, select = (state) => state) {
  const seen = []
  const stop = store.subscribe(() => seen.push(select(store.getState())))
  return { seen, stop }
}

export function memoryStorage() {
  const texts = new Map()
  return {
    texts,
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  }
}
