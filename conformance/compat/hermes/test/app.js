// Uses every part of the package that a React Native app would, and logs what it saw.
import {
  byId,
  combine,
  derive,
  deriveEach,
  deserialize,
  exact,
  focus,
  hydrate,
  newStoreDef,
  optimistic,
  resource,
  serialize,
  setPartial,
  Store,
} from 'keelstate'
import {
  debounce,
  devtools,
  history,
  logger,
  persist,
  persistJson,
  throttle,
  validate,
} from 'keelstate/middleware'
import { create, createStoreContext, useStore } from 'keelstate/react'
import { createElement } from 'react'
import renderer from 'react-test-renderer'

const pause = () => new Promise((resolve) => setTimeout(resolve, 20))
const row = (id) => ({ id, title: `row ${id}` })
const titles = (store) => store.getState().rows.map(({ title }) => title)

function newAsyncStorage() {
  const texts = new Map()
  return {
    getItem: async (key) => texts.get(key),
    setItem: async (key, text) => texts.set(key, text),
    removeItem: async (key) => texts.delete(key),
  }
}

const parts = {
  composing() {
    const store = newStoreDef({
      derivations: {
        getCount: derive([(state) => state.rows], (rows) => rows.length),
        getTitle: deriveEach([(state, index) => state.rows[index]], ({ title }) => title),
      },
    })({ rows: [row(1), row(2)] })
    const title = focus(store, 'rows', byId(2), 'title')
    const both = combine([store, title], (state, text) => `${state.getCount()} ${text}`)
    const heard = []
    const stop = both.subscribe(() => heard.push(both.getState()))
    title.setState('edited')
    focus(store, 'rows', 0, 'title').setState('first')
    stop()
    return [...heard, store.getState().getTitle(0)]
  },

  async middleware() {
    const positive = (value) => (value.count < 0 ? { issues: [{ message: 'no' }] } : { value })
    const schema = { '~standard': { version: 1, vendor: 'app', validate: positive } }
    const seen = []
    const store = new Store({ count: 0 })
      .with(validate(schema, { onInvalid: () => seen.push('refused') }))
      .with(history())
      .with(devtools())
      .with(logger({ log: () => {} }))
    for (const count of [1, 2, -1]) setPartial(store, { count })
    store.history.undo()
    const slow = new Store(0).with(debounce(1)).with(throttle(1))
    slow.setState(5)
    while (slow.getState() === 0) await pause()
    return [...seen, store.getState().count, slow.getState()]
  },

  serializing() {
    const store = new Store({})
    const state = { at: new Date(5), tags: new Set(['</script>']), byId: new Map([[1, 'a']]) }
    hydrate(store, deserialize(serialize(new Store(state))))
    const { at, tags, byId } = store.getState()
    return [at.getTime(), ...tags, byId.get(1)]
  },

  async merging() {
    const storage = newAsyncStorage()
    const open = () => new Store({ rows: [row(1)] }).with(persist({ key: 'rows', storage }))
    const writers = [open(), open()]
    for (const writer of writers) await writer.persist.ready
    for (const [index, writer] of writers.entries()) {
      writer.setState(({ rows }) => ({ rows: [...rows, row(index + 2)] }))
      await writer.persist.flush()
    }
    const reader = open()
    await reader.persist.ready
    const merged = titles(reader).sort()
    await reader.persist.reset()
    return [merged, titles(reader)]
  },

  async failing() {
    const errors = []
    const storage = newAsyncStorage()
    await storage.setItem('bad', '{')
    const onError = ({ kind, cause }) => errors.push([kind, cause.name])
    const open = () => new Store({ count: 0 }).with(persistJson({ key: 'bad', storage, onError }))
    const first = open()
    await first.persist.ready
    first.setState({ count: 1 })
    await first.persist.flush()
    const second = open()
    await second.persist.ready
    return [...errors, second.getState().count]
  },

  async waiting() {
    const query = new Store('a')
    const signals = []
    const results = resource(query, async (text, { signal }) => signals.push(signal) && text, {
      wait: 1,
    })
    const ready = results.ready()
    query.setState('b')
    const found = await ready
    query.setState(null)

    const store = new Store({ rows: [] }).with(persist({ key: 'rows', storage: newAsyncStorage() }))
    await store.persist.ready
    const shown = optimistic(store)
    const add = (id, send) =>
      shown.run(({ rows }) => ({ rows: [...rows, row(id)] }), send).catch(({ name }) => name)
    const runs = [add(1, () => Promise.reject(new TypeError())), add(2, () => 'saved')]
    const early = titles(shown)
    const outcomes = [...(await Promise.all(runs)), ...titles(store)]
    const dropped = add(3, () => new Promise(() => {}))
    await store.persist.reset()
    return [found, signals[0].aborted, results.getState().status, early, outcomes, await dropped]
  },

  async react() {
    const useRows = create({ rows: [row(1)] })
    const Scope = createStoreContext()
    let isDisposed = false
    const scoped = Object.assign(new Store('scoped'), { dispose: () => (isDisposed = true) })
    function View() {
      const [all] = useRows((state) => state.rows.map(({ id }) => id))
      const first = useStore(
        useRows.store,
        exact((state) => state.rows[0]),
      )
      return `${all} ${first.title} ${Scope.useSelector()}`
    }
    const root = renderer.create(
      createElement(Scope.Provider, { store: () => scoped }, createElement(View)),
    )
    while (!root.toJSON()) await pause()
    const before = root.toJSON()
    useRows.store.setState({ rows: [row(2), row(1)] })
    while (root.toJSON() === before) await pause()
    const after = root.toJSON()
    root.unmount()
    while (!isDisposed) await pause()
    return [before, after]
  },
}

async function main() {
  const results = {}
  for (const [name, part] of Object.entries(parts)) results[name] = await part()
  return results
}

main().then((results) => console.log(JSON.stringify(results)), console.error)
