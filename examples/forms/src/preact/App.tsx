/** @jsxImportSource preact */
import { focus } from 'keelstate'
import { useStore } from 'keelstate/preact'
import { profile, remove, titleOf, todos } from '../state.ts'

export function App() {
  const name = focus(profile, 'name')
  const ids = useStore(todos, (all) => all.map((todo) => todo.id))
  return (
    <>
      <input value={useStore(name)} onInput={(e) => name.setState(e.currentTarget.value)} />
      {ids.map((id) => (
        <Row key={id} id={id} />
      ))}
    </>
  )
}

function Row({ id }: { id: number }) {
  const title = titleOf(id)
  return (
    <p>
      <input value={useStore(title)} onInput={(e) => title.setState(e.currentTarget.value)} />
      <button onClick={() => remove(id)}>Remove</button>
    </p>
  )
}
