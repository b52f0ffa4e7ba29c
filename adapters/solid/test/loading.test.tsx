import { cleanup, render } from '@solidjs/testing-library'
import { focus, Store } from 'keelstate'
import { useStore } from 'keelstate/solid'
import * as solid from 'solid-js'
import { afterEach, describe, expect, test, vi } from 'vitest'

const { createMemo, createSignal, Errored, Loading } = solid
const settle = () => new Promise((resolve) => setTimeout(resolve))

const fail = () => {
  throw new Error('offline')
}

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
})

describe.runIf(Loading)("beside Solid 2's async values", () => {
  function mountScores() {
    const logged = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    const store = new Store({ Ada: 1, Grace: 2, isCustom: false })
    const [request, setRequest] = createSignal(Promise.resolve('Ada'))
    const [size, setSize] = createSignal(10)
    const Scores = () => {
      const user = createMemo(() => request() ?? fail())
      const selected = useStore(store, (state) => state[user()]).state
      const focused = useStore(() => focus(store, user())).state
      return <>{`${selected()} ${focused()}`}</>
    }
    const Size = () => {
      const { state } = useStore(store, ({ isCustom }) => (isCustom ? size() : 10))
      return <>{`/${state()}`}</>
    }
    const { container } = render(() => (
      <>
        <Errored fallback={(error) => error().message}>
          <Loading fallback="loading">
            <Scores />
          </Loading>
        </Errored>
        <Size />
      </>
    ))
    const shown = async () => {
      await settle()
      expect(logged.flatMap((spy) => spy.mock.calls)).toEqual([])
      return container.textContent
    }
    return { store, setRequest, setSize, shown }
  }

  test.each([
    ['later', async () => fail()],
    ['at once', () => undefined],
  ])('a value that the loop has read may fail %s, and halts nothing', async (_, ask) => {
    const { store, setRequest, setSize, shown } = mountScores()
    expect(await shown()).toBe('1 1/10')
    store.setState((state) => ({ ...state, isCustom: true }))
    expect(await shown()).toBe('1 1/10')
    void setRequest(ask())
    expect(await shown()).toBe('offline/10')
    setSize(20)
    expect(await shown()).toBe('offline/20')
  })

  test('a write while a value loads still lets another selector follow what it starts to read', async () => {
    const { store, setRequest, setSize, shown } = mountScores()
    const user = Promise.withResolvers()
    await shown()
    setRequest(user.promise)
    await shown()
    store.setState((state) => ({ ...state, isCustom: true }))
    await shown()
    user.resolve('Grace')
    expect(await shown()).toBe('2 2/10')
    setSize(20)
    expect(await shown()).toBe('2 2/20')
  })

  test('the same holds for a write before the first value has loaded', async () => {
    const { store, setSize, shown } = mountScores()
    store.setState((state) => ({ ...state, isCustom: true }))
    expect(await shown()).toBe('1 1/10')
    setSize(20)
    expect(await shown()).toBe('1 1/20')
  })
})
