import fc from 'fast-check'
import { combine, derive, focus, newStoreDef, optimistic, Store } from 'keelstate'
import { debounce, history, persistJson, validate } from 'keelstate/middleware'
import { flushWrites } from 'keelstate/plugin'
import { afterEach, expect, test, vi } from 'vitest'
import { memoryStorage, pretendServer, settle, track } from './async-support.ts'

afterEach(() => vi.restoreAllMocks())

const newList = newStoreDef({
  derivations: { getCount: derive([(state) => state.items], (items) => items.length) },
})
const refusing = (value) =>
  value.items.includes('refused') ? { issues: [{ message: 'no' }] } : { value }
const schema = { '~standard': { version: 1, vendor: 'test', validate: refusing } }

/** Edits of a list. Their order matters, and `shout` throws on an empty one. */
const EDITS = {
  add: (id) => (items) => [...items, `item${id}`],
  shift: () => (items) => items.slice(1),
  shout:
    () =>
    ([first, ...rest]) => [first.toUpperCase(), ...rest],
}

function attempt(edit, items) {
  try {
    return edit(items)
  } catch {
    return undefined
  }
}

/** The real list, what undo would restore, and the runs that are pending. */
class Model {
  items = []
  past = []
  pending = []
  /** What a view may have seen during the last step. */
  moments = []

  get shown() {
    return this.pending.reduce((items, { edit }) => attempt(edit, items) ?? items, this.items)
  }

  note() {
    this.moments.push(`${this.shown.join()} (${this.pending.length})`)
  }

  write(items) {
    this.past.push(this.items)
    this.items = items
  }

  finish(run, confirm) {
    if (!this.pending.includes(run) || run.confirm) return
    if (confirm) run.confirm = confirm
    else {
      this.pending = this.pending.filter((other) => other !== run)
      run.status = 'rejected'
    }
    while (this.pending[0]?.confirm) {
      this.note()
      const first = this.pending.shift()
      const items = attempt(first.confirm, this.items)
      first.status = items && !items.includes('refused') ? 'resolved' : 'rejected'
      if (first.status === 'resolved') this.write(items)
    }
  }

  signOut() {
    for (const run of this.pending.splice(0))
      Object.assign(run, { status: 'rejected', aborted: true })
    this.note()
    this.items = []
    this.past = []
  }
}

const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constant('run'), fc.constantFrom('add', 'add', 'shift', 'shout')),
  },
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom('agree', 'agree', 'amend', 'refuse', 'fail'), fc.nat(3)),
  },
  fc.tuple(fc.constant('write'), fc.constantFrom('add', 'shift')),
  fc.tuple(fc.constantFrom('undo', 'undo', 'signOut', 'switchUser')),
)

test('any schedule of runs, answers, failures, writes and sign-outs matches the model', async () => {
  // `debounce` logs a held write that is refused.
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const property = fc.asyncProperty(
    fc.record({ isDebounced: fc.boolean(), isFocused: fc.boolean(), isQuiet: fc.boolean() }),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async ({ isDebounced, isFocused, isQuiet }, steps) => {
      const model = new Model()
      const { call, calls } = pretendServer()
      const [key, storage] = [new Store('first'), memoryStorage()]
      const store = newList({ items: [] })
        .with(validate(schema, isQuiet ? { onInvalid() {} } : {}))
        .with(history())
        .with(persistJson({ key, storage }))
      if (isDebounced) store.with(debounce(1e6))
      const shown = optimistic(isFocused ? focus(store, 'items') : store)
      const items = isFocused ? shown : focus(shown, 'items')
      const lift = (edit) =>
        isFocused ? edit : (state, answer) => ({ items: edit(state.items, answer) })

      const view = combine([items, shown.pending], (list, count) => `${list} (${count})`)
      let heard = view.getState()
      let seen = []
      view.subscribe(() => seen.push((heard = view.getState())))

      const runs = []
      const finish = (age, toConfirm) => {
        const index = runs.length - 1 - age
        if (index < 0) return
        const confirm = toConfirm?.(runs[index].edit)
        calls[index][confirm ? 'resolve' : 'reject'](confirm)
        model.finish(runs[index], confirm)
      }
      const actions = {
        run(name, id) {
          const edit = EDITS[name](id)
          const outcome = track(
            shown.run(
              lift(edit),
              call,
              lift((list, confirm) => confirm(list)),
            ),
          )
          if (!attempt(edit, model.shown)) return
          runs.push({ edit, outcome, status: 'pending', aborted: false })
          model.pending.push(runs.at(-1))
        },
        agree: (age) => finish(age, (edit) => edit),
        amend: (age, id) => finish(age, () => EDITS.add(`saved${id}`)),
        refuse: (age) => finish(age, () => (list) => [...list, 'refused']),
        fail: (age) => finish(age),
        write(name, id) {
          focus(store, 'items').setState(EDITS[name](id))
          flushWrites(store)
          model.write(EDITS[name](id)(model.items))
        },
        undo() {
          store.history.undo()
          model.items = model.past.pop() ?? model.items
        },
        signOut() {
          model.signOut()
          return store.persist.reset()
        },
        switchUser(_, id) {
          key.setState(`user${id}`)
          model.signOut()
        },
      }
      for (const [id, [name, argument]] of steps.entries()) {
        seen = []
        model.moments = []
        await actions[name](argument, id)
        await settle()
        model.note()
        expect(heard).toBe(model.moments.at(-1))
        expect(model.moments).toEqual(expect.arrayContaining(seen))
        expect(store.getState().items).toEqual(model.items)
        if (!isFocused) expect(shown.getState().getCount()).toBe(model.shown.length)
        expect(
          runs.map(({ outcome }, index) => [outcome.status, calls[index].signal.aborted]),
        ).toEqual(runs.map(({ status, aborted }) => [status, aborted]))
        await store.persist.flush()
        const saved = new Store({ items: [] }).with(persistJson({ key: key.getState(), storage }))
        expect(saved.getState().items).toEqual(model.items)
      }
      store.dispose()
    },
  )
  await fc.assert(property, { seed: 23, numRuns: Number(process.env.ASYNC_SCHEDULES ?? 150) })
}, 60_000)
