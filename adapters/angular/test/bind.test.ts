import '@angular/compiler'
import {
  Component,
  computed,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  isSignal,
  runInInjectionContext,
  signal,
} from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { newStoreDef } from 'keelstate'
import { connectStore, create, createStoreContext } from 'keelstate/angular'
import { afterEach, expect, test, vi } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())
afterEach(() => void TestBed.resetTestingModule())

const newInjector = (providers = []) =>
  createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector))

test('with no injection context it works, until destroy', () => {
  const store = newStore(0)
  const { state, setState, destroy } = connectStore(store)
  setState(1)
  expect([isSignal(state), state(), store.listeners]).toEqual([true, 1, 1])
  destroy()
  destroy()
  store.setState(2)
  expect([state(), store.listeners]).toEqual([1, 0])
})

test.each([
  [
    'the injection context',
    (store, injector) => runInInjectionContext(injector, () => connectStore(store)),
  ],
  ['the injector option', (store, injector) => connectStore(store, undefined, { injector })],
  ["create's injector option", (store, injector) => create(store)(undefined, { injector })],
])('%s ends the connection', (_, connect) => {
  const [store, injector] = [newStore(0), newInjector()]
  const connections = [connect(store, injector), connect(store, injector)]
  expect([...connections.map(({ state }) => state()), store.listeners]).toEqual([0, 0, 1])
  injector.destroy()
  expect(store.listeners).toBe(0)
  expect(connections[0].destroy).not.toThrow()
})

test('neither the selector nor the store getter runs before the first read', () => {
  const store = newStore({ a: 1, b: 2 })
  const key = signal('a')
  const [getStore, selector] = [vi.fn(() => store), vi.fn((state) => state[key()])]
  const { state } = connectStore(getStore, selector)
  expect([getStore.mock.calls, selector.mock.calls]).toEqual([[], []])
  expect(state()).toBe(1)
  key.set('b')
  expect(state()).toBe(2)
  store.setState({ a: 1, b: 3 })
  expect(state()).toBe(3)
  expect(getStore).toHaveBeenCalledOnce()
})

test('a component that binds in a field initializer updates with no zone', async () => {
  const store = newStore('before')
  const Show = Component({ template: '{{ text() }}' })(
    class {
      text = connectStore(store).state
    },
  )
  const fixture = TestBed.createComponent(Show)
  await fixture.whenStable()
  store.setState('after')
  await fixture.whenStable()
  expect(fixture.nativeElement.textContent).toBe('after')
  fixture.destroy()
  expect(store.listeners).toBe(0)
})

test("the store's own setState may be called where Angular forbids signal writes", () => {
  const store = newStore(0)
  const { state } = connectStore(store)
  state()
  computed(() => store.setState(1))()
  expect(state()).toBe(1)
})

test('writers leak no tracking into the effect that calls them', () => {
  const step = signal(1)
  const store = newStoreDef({ reducer: ({ state }) => state + step() })(0)
  const injectCounter = create((count) => count + step(), store)
  TestBed.runInInjectionContext(() => {
    const { setState, dispatch } = connectStore(store)
    const reduced = injectCounter()
    effect(() => {
      setState((count) => count + step())
      for (const write of [dispatch, reduced.dispatch, injectCounter.writeOnly()]) write()
    })
  })
  TestBed.tick()
  step.set(100)
  TestBed.tick()
  expect(store.getState()).toBe(4)
})

test("an environment injector provides a factory's store, and disposes it", () => {
  const Context = createStoreContext()
  const dispose = vi.fn()
  const injector = newInjector([Context.provide(() => newStore('app').with(() => ({ dispose })))])
  expect(Context.injectSelector(undefined, { injector }).state()).toBe('app')
  const store = runInInjectionContext(injector, () => Context.injectInstance())
  injector.destroy()
  expect([store.listeners, dispose.mock.calls.length]).toEqual([0, 1])
})
