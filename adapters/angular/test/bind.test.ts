import '@angular/compiler'
import {
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  runInInjectionContext,
} from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { connectStore, create } from 'keelstate/angular'
import { afterEach, expect, test } from 'vitest'
import { newStore } from '../../../conformance/src/harness/stores.ts'

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())
afterEach(() => void TestBed.resetTestingModule())

const newInjector = (providers = []) =>
  createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector))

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
