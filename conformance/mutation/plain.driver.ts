// Adapters with no framework, which rely on promises of `keelstate/adapter` that no shipped one needs.
import { createLink, createView } from 'keelstate/adapter'
import { defineDriver, type Driver, type View } from 'keelstate/conformance'

function show(view: View, container: HTMLElement, value: unknown): void {
  const paragraph = container.firstChild ?? container.appendChild(document.createElement('p'))
  paragraph.textContent = view.render(value, view.store.setState).text
}

/** It renders in a microtask, which may come after it was removed, and is told of its end twice. */
export const onLink: Driver = defineDriver({
  name: 'createLink',
  mount(view, container) {
    const render = (): void => show(view, container, view.store.getState())
    const link = createLink(render)
    queueMicrotask(() => {
      link.follow(view.store)
      render()
      view.mounted()
    })
    return { unmount: () => [link.end(), link.end()] }
  },
})

/** It subscribes after its mount effect, and does not look at the store again by itself. */
export const onView: Driver = defineDriver({
  name: 'createView',
  mount(view, container) {
    const { render, subscribe } = createView(view.store)
    const update = (): void => {
      const { getSnapshot, commit } = render()
      show(view, container, getSnapshot())
      commit()
    }
    update()
    view.mounted()
    return { unmount: subscribe(update) }
  },
})
