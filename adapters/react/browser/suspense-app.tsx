import { Store } from 'keelstate'
import { useStore } from 'keelstate/react'
import { Suspense, use, useState } from 'react'

export const store = new Store({ a: 'server a', b: 'server b' })

function Field({ id, name, gate }) {
  const value = useStore(store, (state) => state[name])
  if (gate) use(gate)
  return <p id={id}>{value}</p>
}

/** `gate` holds the late field back. `pick` makes the other field show `b`, which never loads. */
export function App({ gate, controls = {} }) {
  return (
    <>
      <Picker controls={controls} />
      <Suspense fallback="waiting">
        <Field id="late" name="a" gate={gate} />
      </Suspense>
    </>
  )
}

const never = new Promise(() => {})

function Picker({ controls }) {
  const [name, pick] = useState('a')
  controls.pick = pick
  controls.lastRendered = name
  return <Field id="early" name={name} gate={name === 'b' && never} />
}
