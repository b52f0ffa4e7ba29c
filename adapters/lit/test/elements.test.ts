// What the driver's one element cannot show: controllers as fields, slots, moves and `cache`.
import { focus, Store } from 'keelstate'
import { createStoreContext, StoreController } from 'keelstate/lit'
import { css, html, LitElement, render } from 'lit'
import { cache } from 'lit/directives/cache.js'
import { afterEach, expect, test, vi } from 'vitest'

const nextTask = () => new Promise((resolve) => setTimeout(resolve))
const textOf = (element) => element.shadowRoot.textContent

let defined = 0
function make(Class, properties = {}) {
  if (!customElements.getName(Class)) customElements.define(`test-${defined++}`, Class)
  return Object.assign(new Class(), properties)
}

afterEach(() => document.body.replaceChildren())

const Count = createStoreContext()

class Reader extends LitElement {
  count = Count.select(this)
  render = () => this.count.value
}

class Provider extends LitElement {
  disposed = vi.fn()
  provider = Count.provide(this, () =>
    new Store(this.first).with(() => ({ dispose: this.disposed })),
  )
  render = () => html`<slot></slot>`
}

test('under Node, an element with styles shows the live state, and updateComplete waits for a write', async () => {
  const store = new Store('initial')
  store.setState('live')
  const rendered = []
  const element = make(
    class extends LitElement {
      static styles = css`
        p {
          margin: 0;
        }
      `
      state = new StoreController(this, store)
      render = () => void rendered.push(this.state.value)
    },
  )
  document.body.append(element)
  await element.updateComplete
  store.setState('written')
  await element.updateComplete
  expect(rendered).toEqual(['live', 'written'])
})

test('willUpdate sees the selection for the new properties', async () => {
  const store = new Store({ a: 1, b: 2 })
  const seen = []
  class Cell extends LitElement {
    static properties = { name: {} }
    cell = new StoreController(this, store, (state) => state[this.name])
    willUpdate() {
      seen.push(this.cell.value)
    }
  }
  const element = document.body.appendChild(make(Cell, { name: 'a' }))
  await element.updateComplete
  element.name = 'b'
  await element.updateComplete
  expect(seen).toEqual([1, 2])
})

test('an update that is forced inside a batch does not outlast its undoing', async () => {
  const store = new Store({ count: 0 })
  const element = make(
    class extends LitElement {
      count = new StoreController(this, focus(store, 'count'))
      render = () => this.count.value
    },
  )
  await document.body.appendChild(element).updateComplete
  store.batch(() => {
    store.setState({ count: 1 })
    element.requestUpdate()
    element.performUpdate()
    expect(textOf(element)).toBe('1')
    store.setState({ count: 0 })
  })
  await nextTask()
  expect(textOf(element)).toBe('0')
})

test('an element that cache kept shows what was written meanwhile, and follows again', async () => {
  const store = new Store('before')
  customElements.define(
    'test-cached',
    class extends LitElement {
      state = new StoreController(this, store)
      render = () => this.state.value
    },
  )
  const container = document.body.appendChild(document.createElement('div'))
  const show = async (isShown) => {
    render(cache(isShown ? html`<test-cached></test-cached>` : html`<hr />`), container)
    await nextTask()
  }
  await show(true)
  const element = container.firstElementChild
  await show(false)
  store.setState('while hidden')
  await show(true)
  expect(textOf(element)).toBe('while hidden')
  store.setState('after')
  await element.updateComplete
  expect(textOf(element)).toBe('after')
})

test('a deleted row does not throw, though an update is due and its removal is two elements away', async () => {
  const store = new Store({ rows: { a: { label: 'a' } } })
  const other = new Store(0)
  customElements.define(
    'test-row',
    class extends LitElement {
      label = new StoreController(this, store, (state) => state.rows.a.label)
      other = new StoreController(this, other)
      row = new StoreController(this, () => focus(store, 'rows', store.getState().rows.a.label))
      render = () => [this.label.value, this.row.value?.label]
    },
  )
  customElements.define(
    'test-table',
    class extends LitElement {
      static properties = { ids: {} }
      render() {
        return this.ids.map(() => html`<test-row></test-row>`)
      }
    },
  )
  const list = make(
    class extends LitElement {
      ids = new StoreController(this, store, (state) => Object.keys(state.rows))
      render = () => html`<test-table .ids=${this.ids.value}></test-table>`
    },
  )
  document.body.append(list)
  await nextTask()
  const row = list.shadowRoot.firstElementChild.shadowRoot.firstElementChild
  other.setState(1)
  store.setState({ rows: {} })
  await expect(row.updateComplete).resolves.toBe(true)
  await nextTask()
  expect(row.isConnected).toBe(false)
})

test("a factory reads its element's properties, and its store outlives a move but not a removal", async () => {
  const [provider, reader] = [make(Provider, { first: 1 }), make(Reader)]
  provider.append(reader)
  document.body.append(provider)
  await nextTask()
  reader.count.setState(2)
  document.body.append(document.createElement('hr'), provider)
  await nextTask()
  expect([textOf(reader), provider.disposed.mock.calls.length]).toEqual(['2', 0])

  provider.remove()
  await nextTask()
  expect(provider.disposed).toHaveBeenCalledOnce()
  document.body.append(provider)
  await nextTask()
  expect(textOf(reader)).toBe('1')
  provider.remove()
  await nextTask()
  expect(provider.disposed).toHaveBeenCalledTimes(2)
})

test("a reader that has been moved still follows its provider's next store", async () => {
  const provider = make(Provider, { first: 1 })
  const reader = provider.appendChild(make(Reader))
  document.body.append(provider)
  await nextTask()
  provider.append(reader)
  await nextTask()
  provider.provider.store = new Store(2)
  await nextTask()
  expect(textOf(reader)).toBe('2')
})

test('a provider that starts later, between a reader and its provider, takes the reader over', async () => {
  const [outer, reader] = [make(Provider, { first: 1 }), make(Reader)]
  outer.appendChild(document.createElement('test-late')).append(reader)
  document.body.append(outer)
  await nextTask()
  customElements.define(
    'test-late',
    class extends Provider {
      first = 2
    },
  )
  await nextTask()
  outer.provider.store = new Store(3)
  await nextTask()
  expect(textOf(reader)).toBe('2')
})

test('a reader that is moved follows its new provider, and fails where there is none', async () => {
  const [left, right] = [make(Provider, { first: 1 }), make(Provider, { first: 2 })]
  const reader = left.appendChild(make(Reader))
  document.body.append(left, right)
  await nextTask()
  right.append(reader)
  await nextTask()
  expect(textOf(reader)).toBe('2')
  const errors = []
  reader.render = () => {
    try {
      return reader.count.value
    } catch (error) {
      errors.push(error.message)
    }
  }
  document.body.append(reader)
  await vi.waitFor(() => expect(errors).toEqual([expect.stringMatching(/no provider.*\.provide/)]))
})
