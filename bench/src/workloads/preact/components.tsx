/** @jsxImportSource preact */
import { options, render } from 'preact'
import { entrantsIn } from '../rows/trials.ts'
import { idAt, show, split, type Hooks, type Range } from '../rows/views.ts'

interface Props {
  hooks: Hooks
}

function Item({ hooks, id }: Props & { id: number }) {
  return <p>{show(hooks.useRow(id).label)}</p>
}

function Group({ hooks, flip, start, length }: Props & Range & { flip: number }) {
  const children = split(start, length).map((range) =>
    range.length > 1 ? (
      <Group hooks={hooks} flip={flip} {...range} />
    ) : (
      <Item hooks={hooks} id={idAt(range.start, flip)} />
    ),
  )
  return <div>{children}</div>
}

function Counter({ hooks }: Props) {
  return <output>{show(hooks.useField('count'))}</output>
}

function Tree({ hooks, size }: Props & { size: number }) {
  const flip = hooks.useField('flip')
  return (
    <div>
      <Counter hooks={hooks} />
      <Group hooks={hooks} flip={flip} start={0} length={size} />
    </div>
  )
}

function List({ hooks }: Props) {
  return hooks.useField('order').map((id) => <Item key={id} hooks={hooks} id={id} />)
}

// Preact renders in a microtask and runs effects after a frame. Both are work that has to be timed.
const postponed: (() => void)[] = []
options.debounceRendering = options.requestAnimationFrame = (work) => void postponed.push(work)

function flush(work: () => void): void {
  work()
  while (postponed.length > 0) postponed.shift()!()
}

export const entrant = entrantsIn<Hooks>({
  flush,
  mount: (container, layout, hooks) => {
    const page = layout === 'list' ? <List hooks={hooks} /> : <Tree hooks={hooks} size={layout} />
    flush(() => render(page, container))
    return () => flush(() => render(null, container))
  },
})
