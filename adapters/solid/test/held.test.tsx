import { cleanup, render } from '@solidjs/testing-library'
import { Store } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { action, createRenderEffect, createSignal, Show } from 'solid-js'
import { afterEach, expect, test } from 'vitest'

afterEach(cleanup)

const settle = () => new Promise((resolve) => setTimeout(resolve))

test.each([
  [null, ''],
  [{ name: 'Grace' }, 'Grace/Grace'],
])(
  'a view that mounts while an action holds a write of %o agrees with its parent',
  async (next, last) => {
    const store = new Store({ user: { name: 'Ada' }, clicks: 0 })
    const [isOpen, setOpen] = createSignal(false)
    const useUser = () => useStore(store, (state) => state.user).state
    const seen = []
    const Dialog = () => {
      const user = useUser()
      createRenderEffect(
        () => (seen.push(user()), undefined),
        () => {},
      )
      return <b>/{user().name}</b>
    }
    const { container } = render(() => {
      const user = useUser()
      return (
        <Show when={user()}>
          {user().name}
          <Show when={isOpen()}>
            <Dialog />
          </Show>
        </Show>
      )
    })
    const saved = Promise.withResolvers()
    void action(function* () {
      store.setState({ user: next, clicks: 0 })
      yield saved.promise
    })()
    await settle()
    setOpen(true)
    await settle()
    expect(container.textContent).toBe('Ada/Ada')
    saved.resolve()
    await settle()
    expect(container.textContent).toBe(last)

    seen.length = 0
    store.setState((state) => ({ ...state, clicks: 1 }))
    await settle()
    expect(seen).toEqual([])
  },
)
