import { act, cleanup, fireEvent, render } from '@testing-library/svelte'
import { focus, Store } from 'keelstate'
import { create, fromStore } from 'keelstate/svelte'
import { afterEach, describe, expect, test, vi } from 'vitest'
import Counter from './Counter.svelte'
import Form from './Form.svelte'
import Rows from './Rows.svelte'

afterEach(cleanup)

test('$store is current in a batch and in an earlier listener, while a subscriber hears once', () => {
  const store = new Store({ n: 0 })
  const [heard, inListener] = [[], []]
  store.subscribe(() => inListener.push(component.read()))
  const count = fromStore(focus(store, 'n'))
  const { component } = render(Counter, { count })
  const unsubscribe = count.subscribe((value) => heard.push(value))
  store.batch(() => {
    store.setState({ n: 10 })
    component.increment()
    component.increment()
  })
  unsubscribe()
  expect([store.getState(), heard, inListener]).toEqual([{ n: 12 }, [0, 12], [12]])
})

describe('update() with an updater that changes its argument', () => {
  test.each([
    [[1], (items) => items.push(2), [1, 2]],
    [{ a: 1 }, (fields) => delete fields.a, {}],
    [new Set([1]), (set) => set.add(2), new Set([1, 2])],
    [new Map(), (map) => map.set(1, 2), new Map([[1, 2]])],
    [Object.freeze([2, 1]), (items) => items.sort((a, b) => a - b), [1, 2]],
  ])('is heard, and leaves the earlier state %o alone', (initial, change, expected) => {
    const [before, bound, heard] = [structuredClone(initial), create(initial), []]
    const unsubscribe = bound.subscribe((value) => heard.push(value))
    bound.update((value) => (change(value), value))
    unsubscribe()
    expect(heard).toEqual([before, expected])
  })

  test('is no write if it changes nothing', () => {
    const [bound, listener] = [create([1]), vi.fn()]
    bound.store.subscribe(listener)
    bound.update((items) => items)
    expect(listener).not.toHaveBeenCalled()
  })
})

describe('bind: on a field of a frozen state', () => {
  const renderForm = (form) =>
    render(Form, { title: create(''), name: create(''), form }).getAllByRole('textbox')[2]
  const type = (input, value) => fireEvent.input(input, { target: { value } })

  test('writes, each time', async () => {
    const store = new Store({ email: '', other: 1 })
    store.pushMiddleware((update, next) =>
      next((old) => Object.freeze(typeof update === 'function' ? update(old) : update)),
    )
    const input = renderForm(fromStore(store))
    for (const value of ['a', 'ab', 'abc']) await type(input, value)
    expect(store.getState()).toEqual({ email: 'abc', other: 1 })
  })

  test('writes when a write to another part has frozen it, as Immer does', async () => {
    const store = new Store({ form: { email: '' }, n: 0 })
    const input = renderForm(fromStore(focus(store, 'form')))
    await act(() => store.setState(({ form }) => ({ form: Object.freeze(form), n: 1 })))
    await type(input, 'a')
    expect(store.getState()).toEqual({ form: { email: 'a' }, n: 1 })
  })
})

test('deleting a row is safe, although its store getter would now throw', async () => {
  const row = (id, label) => ({ [id]: { id, label } })
  const store = new Store({ ...row('a', 'first'), ...row('b', 'second') })
  const { container } = render(Rows, { store })
  await act(() => store.setState(row('b', 'kept')))
  expect(container.textContent).toBe('kept')
})
