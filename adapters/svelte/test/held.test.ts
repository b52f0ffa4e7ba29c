import { Store } from 'keelstate'
import { fromStore } from 'keelstate/svelte'
import { flushSync, mount, unmount } from 'svelte'
import { expect, test } from 'vitest'
import Balance from './Balance.async.svelte'
import { state, withTeardown } from './runes.svelte.ts'

const settle = () => new Promise((resolve) => setTimeout(resolve))

test("$store never holds the next user's value while an await holds that user back", async () => {
  const [store, seen, loaded] = [new Store({ Ada: 1, Grace: 2 }), [], Promise.withResolvers()]
  const load = async (user) => (user === 'Grace' && (await loaded.promise), user)
  const target = document.createElement('div')
  const component = mount(Balance, { target, props: { store, load, seen } })
  await settle()
  component.select('Grace')
  for (const balances of [
    { Ada: 1, Grace: 2 },
    { Ada: 3, Grace: 4 },
  ]) {
    await settle()
    store.setState(balances)
  }
  await settle()
  expect(seen).toEqual(['Ada 1', 'Ada 3'])
  loaded.resolve()
  await settle()
  expect(target.textContent).toMatch(/^Grace\s4$/)
  await unmount(component)
})

test('a teardown may write right after a rune of a selector has changed', async () => {
  const [store, unit, heard] = [new Store(1), state('kg'), []]
  const weight = fromStore(store, (amount) => `${amount} ${unit.get()}`)
  const unsubscribe = weight.subscribe((value) => heard.push(value))
  const stop = withTeardown(() => store.setState(2))
  flushSync()
  unit.set('lb')
  stop()
  await settle()
  unsubscribe()
  expect(heard.at(-1)).toBe('2 lb')
})
