// A write to one store, from which others are computed: a diamond, or a chain or fan of `size`.
import { createStore, type ReadonlyStore } from '@tanstack/store'
import { combine, Store, type ReadableStore } from 'keelstate'
import { atom, computed, type ReadableAtom } from 'nanostores'
import { expectSame, repeated, type Entrant, type Trials } from './trial.ts'

interface Library<Node> {
  source: () => [node: Node, write: (value: number) => void]
  add: (node: Node, amount: number) => Node
  sum: (left: Node, right: Node) => Node
  read: (node: Node) => number
  listen: (node: Node, listener: () => void) => unknown
}

function entrant<Node>({ source, add, sum, read, listen }: Library<Node>): Entrant {
  return (settings) => {
    const { size } = settings
    /** `build` gives the stores that are listened to, and `expect` the value of each. */
    const trial = (
      shape: string,
      build: (root: Node) => Node[],
      expect: (written: number, index: number) => number,
    ): Trials => {
      const [root, write] = source()
      const ends = build(root)
      const seen = ends.map(() => NaN)
      let heard = 0
      let written = 0
      ends.forEach((end, index) =>
        listen(end, () => {
          heard++
          seen[index] = read(end)
        }),
      )
      const repeat = (times: number): void => {
        heard = 0
        for (let done = 0; done < times; done++) write(++written)
        expectSame(heard, times * ends.length, 'number of notifications')
      }
      const check = (): void =>
        seen.forEach((value, index) => expectSame(value, expect(written, index), 'value'))
      return { [shape]: repeated(shape, settings, repeat, check) }
    }
    const steps = Array.from({ length: size }, (_, index) => index)
    return {
      ...trial(
        'diamond',
        (root) => [sum(add(root, 1), add(root, 2))],
        (written) => 2 * written + 3,
      ),
      ...trial(
        'chain',
        (root) => [steps.reduce((node) => add(node, 1), root)],
        (written) => written + size,
      ),
      ...trial(
        'fan',
        (root) => steps.map((step) => add(root, step)),
        (written, step) => written + step,
      ),
    }
  }
}

export const entrants = {
  keelstate: entrant<ReadableStore<number>>({
    source: () => {
      const store = new Store(0)
      return [store, (value) => store.setState(value)]
    },
    add: (node, amount) => combine([node], (value) => value + amount),
    sum: (left, right) => combine([left, right], (first, second) => first + second),
    read: (node) => node.getState(),
    listen: (node, listener) => node.subscribe(listener),
  }),
  nanostores: entrant<ReadableAtom<number>>({
    source: () => {
      const store = atom(0)
      return [store, (value) => store.set(value)]
    },
    add: (node, amount) => computed(node, (value) => value + amount),
    sum: (left, right) => computed([left, right], (first, second) => first + second),
    read: (node) => node.get(),
    listen: (node, listener) => node.listen(listener),
  }),
  tanstack: entrant<Pick<ReadonlyStore<number>, 'get' | 'subscribe'>>({
    source: () => {
      const store = createStore(0)
      return [store, (value) => store.setState(() => value)]
    },
    add: (node, amount) => createStore(() => node.get() + amount),
    sum: (left, right) => createStore(() => left.get() + right.get()),
    read: (node) => node.get(),
    listen: (node, listener) => node.subscribe(listener),
  }),
}
