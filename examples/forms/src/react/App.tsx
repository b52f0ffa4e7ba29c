/** @jsxImportSource react */
import { focus } from 'keelstate'
import { useStore } from 'keelstate/react'
import { profile, remove, titleOf, todos } from '../state.ts'

export function App() {
  const name = focus(profile, 'name')
  const ids = useStore(todos, (all) => all.map((todo) => todo.id))
  return (
    <>
      <input value={useStore(name)} onChange={(event) => name.setState(event.target.value)} />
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
      <input value={useStore(title)} onChange={(event) => title.setState(event.target.value)} />
      <button onClick={() => remove(id)}>Remove</button>
    </p>
  )
}
