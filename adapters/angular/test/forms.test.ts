import '@angular/compiler'
import { isSignal, isWritableSignal } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { form } from '@angular/forms/signals'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { deserialize, readonlyView, serialize, Store } from 'keelstate'
import { connectStore } from 'keelstate/angular'
import { persist } from 'keelstate/middleware'
import { afterEach, expect, test, vi } from 'vitest'

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())
afterEach(() => void TestBed.resetTestingModule())

test('only the signal of a whole, writable store is writable', () => {
  const store = new Store(1)
  const { state } = connectStore(store)
  store.batch(() => {
    state.set(state() + 1)
    state.set(state() + 1)
    state.update((count) => count * 10)
  })
  expect([store.getState(), state.asReadonly()()]).toEqual([30, 30])
  const others = [
    state.asReadonly(),
    connectStore(store, (count) => count).state,
    connectStore(readonlyView(store)).state,
  ]
  expect([state, ...others].every(isSignal)).toBe(true)
  expect([state, ...others].map(isWritableSignal)).toEqual([true, false, false, false])
  expect(() => connectStore(() => readonlyView(store)).state.set(1)).toThrow(/read-only store/)
})

test('set stores a function, and does not call it', () => {
  const [store, next] = [new Store(null), vi.fn()]
  connectStore(store).state.set(next)
  expect([store.getState(), next.mock.calls]).toEqual([next, []])
})

test('rows that a signal form has marked are still saved and serialized, with no warning', async () => {
  using warn = vi.spyOn(console, 'warn')
  const open = () =>
    new Store({ rows: [{ title: 'a' }, { title: 'b' }] }).with(persist({ key: 'form' }))
  const store = open()
  const fields = TestBed.runInInjectionContext(() => form(connectStore(store).state))
  fields.rows[1].title().value.set('typed')
  const expected = { rows: [{ title: 'a' }, { title: 'typed' }] }
  expect(Object.getOwnPropertySymbols(store.getState().rows[0])).toHaveLength(1)
  await store.persist.flush()
  expect([open().getState(), deserialize(serialize(store))]).toStrictEqual([expected, expected])
  expect(warn).not.toHaveBeenCalled()
})
