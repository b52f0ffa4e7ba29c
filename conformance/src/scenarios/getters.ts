import { derive, newStoreDef, setPartial, type DefinedStore } from 'keelstate'
import { expectEqual } from '../harness/expect.ts'
import { holder, probe } from '../harness/probe.ts'
import type { Group } from '../scenario.ts'

interface Cart {
  prices: number[]
  note: string
  getTotal: () => number
  getLabel: () => string
}

function newCart(): { store: DefinedStore<Cart>; evaluated: string[] } {
  const evaluated: string[] = []
  const store = newStoreDef<Cart>({
    derivations: {
      getLabel: derive([(cart) => cart.getTotal()], (total) => {
        evaluated.push('getLabel')
        return `total ${total}`
      }),
      getTotal: derive([(cart) => cart.prices], (prices) => {
        evaluated.push('getTotal')
        return prices.reduce((sum, price) => sum + price, 0)
      }),
    },
  })({ prices: [1, 2], note: '' })
  return { store, evaluated }
}

export const getters: Group = {
  name: 'getters',
  scenarios: [
    {
      id: '9.1',
      rule: 'A hundred readers cause one evaluation per relevant write, and none per unrelated write.',
      cause: 'Each view is given its own copy of the state, which misses the cache.',
      tier: 'advanced',
      needs: ['selectors', 'children'],
      async onPage(page) {
        const { store, evaluated } = newCart()
        const readers = Array.from({ length: 100 }, () =>
          probe(store, { selector: (cart) => cart.getTotal() }),
        )
        const root = await page.mount(holder(readers))
        expectEqual('the evaluations on mount', evaluated.splice(0), ['getTotal'])
        await page.act(() => setPartial(store, { note: 'unrelated' }))
        expectEqual('the evaluations for an unrelated write', evaluated.splice(0), [])
        await page.act(() => setPartial(store, { prices: [5] }))
        expectEqual('the evaluations for a relevant write', evaluated.splice(0), ['getTotal'])
        root.expectTexts(...readers.map(() => '5'))
      },
    },
    {
      id: '9.2',
      rule: 'A getter that no view reads is never evaluated.',
      cause: 'The adapter calls the functions that it finds in the state.',
      tier: 'advanced',
      async onPage(page) {
        const { store, evaluated } = newCart()
        const root = await page.mount(probe(store, { text: (cart) => cart.prices.join() }))
        await page.act(() => setPartial(store, { prices: [5] }))
        root.expectTexts('5')
        expectEqual('the evaluations', evaluated, [])
      },
    },
    {
      id: '9.3',
      rule: "A view updates only when the getter's result changes.",
      cause: 'The view is updated whenever the state is.',
      tier: 'advanced',
      needs: ['selectors'],
      async onPage(page) {
        const { store } = newCart()
        const view = probe(store, { selector: (cart) => cart.getLabel() })
        await page.mount(view)
        view.values.length = 0
        await page.act(() => setPartial(store, { prices: [2, 1] }))
        await page.act(() => setPartial(store, { prices: [4] }))
        expectEqual('the values rendered', view.values, ['total 4'])
      },
    },
    {
      id: '9.4',
      rule: 'A getter taken out of the state stays current.',
      cause: 'Functions are left out when selections are compared.',
      tier: 'keelstate',
      needs: ['selectors'],
      async onPage(page) {
        const { store } = newCart()
        const view = probe(store, {
          selector: ({ getLabel }) => ({ getLabel }),
          text: (picked) => picked.getLabel(),
        })
        const root = await page.mount(view)
        await page.act(() => setPartial(store, { prices: [5] }))
        root.expectTexts('total 5')
      },
    },
    {
      id: '9.5',
      rule: 'Getters still work after a view writes bare data, and after a reset.',
      cause: 'The view is given the written value, not the state that the store made of it.',
      symptom: /getLabel/,
      tier: 'advanced',
      async onPage(page) {
        const { store } = newCart()
        const view = probe(store, { text: (cart) => cart.getLabel() })
        const root = await page.mount(view)
        await page.act(() => view.write({ prices: [7], note: '' }))
        root.expectTexts('total 7')
        await page.act(() => view.write(store.getInitialState()))
        root.expectTexts('total 3')
      },
    },
  ],
}
