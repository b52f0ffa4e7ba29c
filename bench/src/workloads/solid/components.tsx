/** @jsxImportSource @solidjs/web */
import { render, type JSX } from '@solidjs/web'
import { flush, For } from 'solid-js'
import { entrantsIn } from '../rows/trials.ts'
import { idAt, show, split, type Bindings, type Range } from '../rows/views.ts'

interface Props {
  bindings: Bindings
}

function Item(props: Props & { id: number }) {
  const row = props.bindings.row(() => props.id)
  return <p>{show(row().label)}</p>
}

function Group(props: Props & Range & { flip: number }): JSX.Element {
  const children = split(props.start, props.length).map(({ start, length }) =>
    length > 1 ? (
      <Group bindings={props.bindings} flip={props.flip} start={start} length={length} />
    ) : (
      <Item bindings={props.bindings} id={idAt(start, props.flip)} />
    ),
  )
  return <div>{children}</div>
}

function Tree(props: Props & { size: number }) {
  const count = props.bindings.field('count')
  const flip = props.bindings.field('flip')
  return (
    <div>
      <output>{show(count())}</output>
      <Group bindings={props.bindings} flip={flip()} start={0} length={props.size} />
    </div>
  )
}

function List(props: Props) {
  const order = props.bindings.field('order')
  return <For each={order()}>{(id) => <Item bindings={props.bindings} id={id} />}</For>
}

export const entrant = entrantsIn<Bindings>({
  flush: (write) => {
    write()
    flush()
  },
  mount: (container, layout, bindings) => {
    const Page = () =>
      layout === 'list' ? <List bindings={bindings} /> : <Tree bindings={bindings} size={layout} />
    const dispose = render(Page, container)
    flush()
    return dispose
  },
})
