import fc from 'fast-check'
import { combine, focus, resource, Store } from 'keelstate'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { pretendServer, settle, track } from './async-support.ts'

const WAIT = 100

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** A resource in plain variables. `loads` has an entry for each call that the loader should get. */
class Model {
  key = 'a'
  /** What is known, and for which key. A resource that is not in use lets it lag behind. */
  known = { key: 'a', status: 'loading' }
  latest = undefined
  listeners = 0
  waiters = []
  loads = []
  load = undefined
  delay = undefined

  constructor(wait) {
    this.wait = wait
  }

  get state() {
    if (this.key === null) return { status: 'idle' }
    const { status, value, error } =
      this.known.key === this.key ? this.known : { status: 'loading' }
    return { status, value, error, latest: this.latest }
  }

  get isUsed() {
    return this.listeners + this.waiters.length > 0
  }

  abort() {
    if (this.load) this.load.aborted = true
    this.load = this.delay = undefined
  }

  /** Runs after each step. */
  advance() {
    const { status, value, error } = this.state
    if (status !== 'loading') {
      const outcome =
        status === 'failed' ? { status: 'rejected', error } : { status: 'resolved', value }
      for (const waiter of this.waiters.splice(0)) Object.assign(waiter, outcome)
    } else if (!this.isUsed) this.abort()
    else if (!this.load && !this.delay) {
      if (this.known.key !== this.key) this.known = { key: this.key, status: 'loading' }
      this.loads.push((this.load = { key: this.key, aborted: false }))
    }
  }

  setKey(key) {
    if (key === this.key) return
    this.key = key
    this.abort()
    if (key === null) this.latest = undefined
    if (key === null || this.isUsed) this.known = { key, status: 'loading' }
    if (key !== null && this.isUsed) this.delay = this.wait
  }

  finish(index, outcome) {
    if (this.loads[index] !== this.load) return
    this.load = undefined
    Object.assign(this.known, outcome)
    if (outcome.status === 'ready') this.latest = outcome.value
  }

  reload() {
    this.abort()
    Object.assign(this.known, { status: 'loading', error: undefined })
  }
}

const KEY_STORES = {
  plain: (source) => focus(source, 'key'),
  // A new object at each write, also one that leaves the key as it is.
  rebuilt: (source) => combine([source], ({ key }) => key && { text: key }),
}

const step = fc.oneof(
  fc.tuple(fc.constant('setKey'), fc.constantFrom('a', 'b', 'c', null)),
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('answer', 'answer', 'fail'), fc.nat(2)) },
  fc.tuple(fc.constantFrom('listen', 'leave', 'remount'), fc.nat(2)),
  fc.tuple(fc.constantFrom('reload', 'ready', 'tick', 'write')),
)

test('any schedule of keys, answers, failures, reloads and listeners matches the model', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(0, WAIT),
    fc.constantFrom(...Object.keys(KEY_STORES)),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (wait, kind, steps) => {
      vi.clearAllTimers()
      const model = new Model(wait)
      const { call, calls } = pretendServer()
      const source = new Store({ key: 'a' })
      const results = resource(KEY_STORES[kind](source), call, { wait })
      const views = [results, focus(results), combine([results], (state) => state)]
      const listeners = []
      const promises = []
      const listen = (view) => {
        const listener = { view, heard: view.getState() }
        listener.stop = view.subscribe(() => (listener.heard = view.getState()))
        listeners.push(listener)
      }
      const finish = (age, how, outcome) => {
        const index = calls.length - 1 - age
        if (index < 0) return
        calls[index][how](outcome.value ?? outcome.error)
        model.finish(index, outcome)
      }
      const actions = {
        setKey(key) {
          source.setState({ key })
          model.setKey(key)
        },
        write: () => source.setState((state) => ({ ...state })),
        answer: (age, id) => finish(age, 'resolve', { status: 'ready', value: `value ${id}` }),
        fail: (age, id) => finish(age, 'reject', { status: 'failed', error: `error ${id}` }),
        listen: (index) => listen(views[index]),
        leave: () => listeners.shift()?.stop(),
        remount() {
          const leaving = listeners.splice(0)
          for (const { stop } of leaving) stop()
          for (const { view } of leaving) listen(view)
        },
        reload() {
          results.reload()
          model.reload()
        },
        ready() {
          expect(results.ready()).toBe(results.ready())
          const expected = { status: 'pending' }
          model.waiters.push(expected)
          promises.push([track(results.ready()), expected])
        },
        tick() {
          vi.advanceTimersByTime(WAIT / 2)
          if (model.delay) model.delay -= WAIT / 2
        },
      }
      for (const [id, [name, argument]] of steps.entries()) {
        actions[name](argument, id)
        model.listeners = listeners.length
        model.advance()
        await settle()
        expect(results.getState()).toEqual(model.state)
        expect(
          calls.map(({ key, signal }) => ({ key: key.text ?? key, aborted: signal.aborted })),
        ).toEqual(model.loads)
        for (const { heard } of listeners) expect(heard).toEqual(model.state)
        for (const [actual, expected] of promises) expect(actual).toEqual(expected)
      }
    },
  )
  await fc.assert(property, { seed: 23, numRuns: Number(process.env.ASYNC_SCHEDULES ?? 300) })
}, 60_000)
