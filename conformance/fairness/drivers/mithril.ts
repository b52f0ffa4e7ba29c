// A framework that keelstate has no adapter for, and that works unlike the six: any change redraws
// every view, in the next animation frame. A binding only has to ask for that redraw.
import { defineDriver, type TestStore, type View } from 'keelstate/conformance'
import m from 'mithril'
import renderToString from 'mithril-node-render'
import manifest from 'mithril/package.json' with { type: 'json' }

const read = ({ store, selector }: View): unknown =>
  selector ? selector(store.getState()) : store.getState()

function Probe({ attrs }: m.Vnode<{ of: View }>): m.Component<{ of: View }> {
  let view = attrs.of
  let drawn: unknown
  let followed: TestStore | undefined
  let unsubscribe: (() => void) | undefined

  const redrawIfStale = (): void => {
    try {
      if (Object.is(read(view), drawn)) return
    } catch {
      // The redraw will remove the view, or else report the error.
    }
    m.redraw()
  }

  const follow = (): void => {
    if (view.store === followed) return
    unsubscribe?.()
    followed = view.store
    unsubscribe = followed.subscribe(redrawIfStale)
    redrawIfStale()
  }

  return {
    oncreate() {
      follow()
      view.mounted()
    },
    onupdate: follow,
    onremove: () => unsubscribe?.(),
    view(vnode) {
      view = vnode.attrs.of
      drawn = read(view)
      const { text, children } = view.render(drawn, view.store.setState)
      const probes = children.map((child) => m(Probe, { key: child.key, of: child }))
      return m('div', m('p', text), probes)
    },
  }
}

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve))

export default defineDriver({
  name: 'mithril',
  version: manifest.version,
  supports: ['selectors', 'children', 'props', 'swap'],
  redrawsEverything: true,
  mount(first, container) {
    let view = first
    m.mount(container, { view: () => m(Probe, { of: view }) })
    return {
      update(next) {
        view = next
        m.redraw()
      },
      unmount: () => m.mount(container, null),
    }
  },
  async act(work) {
    work()
    await nextFrame()
  },
  renderToString: (view) => renderToString(m(Probe, { of: view })),
})
