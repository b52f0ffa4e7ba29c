import { act, cleanup, fireEvent, render } from '@testing-library/svelte'
import { focus, newStoreDef, readonlyView } from 'keelstate'
import { create, fromStore } from 'keelstate/svelte'
import { flushSync, mount, unmount } from 'svelte'
import { derived, get } from 'svelte/store'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'
import Branching from './Branching.svelte'
import Form from './Form.svelte'
import { effect, state } from './runes.svelte.ts'

afterEach(cleanup)

test('it keeps the store contract outside components: at once, in step, and only on a change', () => {
  const store = newStore({ count: 0, other: 0 })
  const count = fromStore(store, (current) => current.count)
  const heard = []
  const unsubscribe = count.subscribe((value) => heard.push(value))
  store.setState({ count: 0, other: 1 })
  store.setState({ count: 1, other: 1 })
  expect(heard).toEqual([0, 1])
  flushSync()
  unsubscribe()
  store.setState({ count: 2, other: 1 })
  expect(heard).toEqual([0, 1])
  expect([get(derived(count, (value) => value * 2)), count.current]).toEqual([4, 2])
  expect(store.listeners).toBe(0)
})

test('a subscriber or selector that throws at once leaves no listener', () => {
  const store = newStore(0)
  const fail = () => expect.unreachable('fails')
  expect(() => fromStore(store).subscribe(fail)).toThrow('fails')
  expect(() => fromStore(store, fail).subscribe(() => {})).toThrow('fails')
  expect(store.listeners).toBe(0)
})

test("create's result is itself a Svelte store, with or without a reducer", () => {
  const counter = create(1)
  counter.set(2)
  counter.update((count) => count * 10)
  expect([get(counter), counter.current]).toEqual([20, 20])
  const total = create((sum, amount) => sum + amount, 1)
  total.dispatch(2)
  expect(get(total)).toBe(3)
})

test('bind: works on a whole store, on a focus, and on a field', async () => {
  const [title, user, form] = [create('a'), newStore({ name: 'b' }), newStore({ email: 'c' })]
  const listener = vi.fn()
  form.subscribe(listener)
  const props = { title, name: fromStore(focus(user, 'name')), form: fromStore(form) }
  const inputs = render(Form, props).getAllByRole('textbox')
  for (const input of inputs) await fireEvent.input(input, { target: { value: 'typed' } })
  expect([title.readOnly(), user.getState().name, form.getState().email]).toEqual(
    Array(3).fill('typed'),
  )
  expect(user.getInitialState()).toEqual({ name: 'b' })
  expect(form.getInitialState()).toEqual({ email: 'c' })
  expect(listener).toHaveBeenCalledOnce()
  await act(() => user.setState({ name: 'outside' }))
  expect(inputs[1].value).toBe('outside')
})

test('assigning to a selection or a read-only store is refused with the fix', () => {
  const store = newStore({ n: 0 })
  const selected = fromStore(store, (current) => current.n)
  expect(() => selected.set(1)).toThrow(/focus\(store, key\)/)
  expect(() => (selected.current = 1)).toThrow(/focus\(store, key\)/)
  expect(() => fromStore(readonlyView(store)).set(1)).toThrow(/read-only store/)
  expect(store.getState()).toEqual({ n: 0 })
})

test('a prop that the selector starts to read after a write is followed', async () => {
  const store = newStore(true)
  const right = state('same')
  const props = {
    store,
    left: 'same',
    get right() {
      return right.get()
    },
  }
  const target = document.createElement('div')
  const component = mount(Branching, { target, props })
  await act(() => store.setState(false))
  await act(() => right.set('changed'))
  expect(target.textContent.split(/\s/)).toEqual(['changed', 'changed'])
  await unmount(component)
})

test('an effect that reads .current reruns only when the selection changes', () => {
  const store = newStore({ count: 0, other: 0 })
  const count = fromStore(store, (current) => current.count)
  const seen = []
  const stop = effect(() => seen.push(count.current))
  for (const next of [0, 0, 1]) flushSync(() => store.setState({ count: next, other: 1 }))
  stop()
  expect(seen).toEqual([0, 1])
})

test('writers, and a bound selector that they wake, leak no tracking into an effect', () => {
  const step = state(1)
  const store = newStoreDef({ reducer: ({ state }) => state + step.get() })(0)
  const counter = create((count) => count + step.get(), store)
  const { setState, dispatch, subscribe } = fromStore(store, (count) => count + step.get())
  const unsubscribe = subscribe(() => step.get())
  const stop = effect(() => {
    setState((count) => count + step.get())
    for (const write of [dispatch, counter.dispatch, counter.writeOnly()]) write()
    store.setState((count) => count + 1)
  })
  flushSync()
  flushSync(() => step.set(100))
  stop()
  unsubscribe()
  expect(store.getState()).toBe(5)
})

describe('a state that Svelte changed in place and set again', () => {
  function assign(initial, change) {
    const store = newStore(initial)
    const bound = fromStore(store)
    change(get(bound))
    bound.set(get(bound))
    return [store.getInitialState(), store.getState()]
  }

  test('is put right, and the change goes into a copy', () => {
    expect(assign({ a: 1 }, (state) => (state.b = 2))).toStrictEqual([{ a: 1 }, { a: 1, b: 2 }])
    expect(assign([1], (state) => (state[1] = 2))).toStrictEqual([[1], [1, 2]])
  })

  test('cannot be put right below the top level, and a warning names the fix', () => {
    using warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const [before, after] = assign({ user: { name: 'a' } }, (state) => (state.user.name = 'b'))
    expect(after).toEqual({ user: { name: 'b' } })
    expect(after).not.toBe(before)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('focus(store'))
  })
})

test('a derived store sees the parts of one write together', () => {
  const store = newStore({ rows: { a: 1 }, selected: 'a' })
  const parts = [fromStore(store, (current) => current.rows), fromStore(focus(store, 'selected'))]
  const heard = []
  const shown = derived(parts, ([rows, selected]) => rows[selected])
  const unsubscribe = shown.subscribe((value) => heard.push(value))
  store.setState({ rows: { b: 2 }, selected: 'b' })
  store.setState({ rows: { b: 3 }, selected: 'b' })
  flushSync()
  unsubscribe()
  expect(heard).toEqual([1, 2, 3])
  expect(store.listeners).toBe(0)
})
