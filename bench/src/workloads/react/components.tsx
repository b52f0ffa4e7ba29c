import { memo, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { entrantsIn } from '../rows/trials.ts'
import { idAt, show, split, type Hooks, type Range } from '../rows/views.ts'

interface Props {
  hooks: Hooks
}

const Item = memo(({ hooks, id }: Props & { id: number }) => <p>{show(hooks.useRow(id).label)}</p>)

const Group = memo(({ hooks, flip, ...range }: Props & Range & { flip: number }): ReactNode => (
  <div>
    {split(range.start, range.length).map(({ start, length }) =>
      length > 1 ? (
        <Group key={start} hooks={hooks} flip={flip} start={start} length={length} />
      ) : (
        <Item key={start} hooks={hooks} id={idAt(start, flip)} />
      ),
    )}
  </div>
))

const Counter = memo(({ hooks }: Props) => <output>{show(hooks.useField('count'))}</output>)

function Tree({ hooks, size }: Props & { size: number }) {
  return (
    <div>
      <Counter hooks={hooks} />
      <Group hooks={hooks} flip={hooks.useField('flip')} start={0} length={size} />
    </div>
  )
}

function List({ hooks }: Props) {
  return hooks.useField('order').map((id) => <Item key={id} hooks={hooks} id={id} />)
}

export const entrant = entrantsIn<Hooks & { provide?: (children: ReactNode) => ReactNode }>({
  flush: flushSync,
  mount: (container, layout, hooks) => {
    const page = layout === 'list' ? <List hooks={hooks} /> : <Tree hooks={hooks} size={layout} />
    const root = createRoot(container)
    flushSync(() => root.render(hooks.provide?.(page) ?? page))
    return () => root.unmount()
  },
})
