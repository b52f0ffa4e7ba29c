import { startTransition, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { HydratedRouter } from 'react-router/dom'
import { countPending } from './url-router'

const app = <HydratedRouter instrumentations={[countPending]} />

startTransition(() => void hydrateRoot(document, <StrictMode>{app}</StrictMode>))
