import { setPartial } from 'keelstate'
import { useStore } from 'keelstate/react'
import type { ClientLoaderFunctionArgs, LoaderFunctionArgs } from 'react-router'
import { addRope, getCart, selectSummary } from './cart'
import { loadUser } from './session'

export async function loader({ request }: LoaderFunctionArgs) {
  const user = await loadUser(new URL(request.url).searchParams.get('user'))
  setPartial(getCart(), { user })
  return { user }
}

// A client-side navigation fetches what `loader` returns, and no HTML.
export async function clientLoader({ serverLoader }: ClientLoaderFunctionArgs) {
  setPartial(getCart(), await serverLoader<typeof loader>())
}

export default function Home() {
  const summary = useStore(getCart(), selectSummary)
  return (
    <button title={summary} onClick={() => addRope(getCart())}>
      {summary}
    </button>
  )
}
