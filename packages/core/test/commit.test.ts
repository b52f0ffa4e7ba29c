import { derive, newStoreDef } from 'keelstate'
import * as ours from 'keelstate/plugin'
import { expect, test, vi } from 'vitest'

vi.resetModules()
const theirs = await import('keelstate/plugin')

const newCounter = newStoreDef({
  derivations: { getDouble: derive([(state) => state.count], (count) => 2 * count) },
})

test.each([
  ['one copy', ours, ours],
  ["another copy's hooks", ours, theirs],
  ["another copy's checks", theirs, ours],
])('checks, getters, hooks and listeners run in that order, with %s', (_, checking, hooking) => {
  expect(theirs.addHooks).not.toBe(ours.addHooks)
  for (const isCheckFirst of [true, false]) {
    const store = newCounter({ count: 0 })
    const calls = []
    const check = (data) => {
      calls.push(['check', 'getDouble' in data])
      if (data.count < 0) throw new Error('negative')
      return { count: Math.min(data.count, 10) }
    }
    const onCommit = ({ after }) => calls.push(['hook', after.getDouble()])
    store.subscribe(() => calls.push(['listener', store.getState().count]))
    const plugins = [
      () => checking.addCheck(store, check, () => calls.push(['refused'])),
      () => hooking.addHooks(store, { onCommit }),
    ]
    for (const add of isCheckFirst ? plugins : plugins.toReversed()) add()

    store.setState({ count: 99 })
    store.setState({ count: -1 })
    expect(calls).toEqual([
      ['check', false],
      ['hook', 20],
      ['listener', 10],
      ['check', false],
      ['refused'],
    ])
  }
})
