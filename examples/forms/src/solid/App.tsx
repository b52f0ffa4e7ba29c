import { focus } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { For } from 'solid-js'
import { profile, remove, titleOf, todos } from '../state.ts'

export function App() {
  const name = useStore(focus(profile, 'name'))
  const ids = useStore(todos, (all) => all.map((todo) => todo.id))
  return (
    <>
      <input value={name.state()} onInput={(e) => name.setState(e.currentTarget.value)} />
      <For each={ids.state()}>{(id) => <Row id={id} />}</For>
    </>
  )
}

function Row(props: { id: number }) {
  const title = useStore(() => titleOf(props.id))
  return (
    <p>
      <input value={title.state()} onInput={(e) => title.setState(e.currentTarget.value)} />
      <button onClick={() => remove(props.id)}>Remove</button>
    </p>
  )
}
