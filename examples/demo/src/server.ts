// A pretend server. Nothing leaves the page.
import { Store } from 'keelstate'

const DELAY_MS = 1500
const REFUSES_EVERY = 3

export const isServerOn = new Store(false)
/** What the page says about the last edit that was taken back. */
export const lastRefusal = new Store('')

let requests = 0

export async function sendToServer(): Promise<void> {
  const isRefused = ++requests % REFUSES_EVERY === 0
  lastRefusal.setState('')
  await new Promise((resolve) => setTimeout(resolve, DELAY_MS))
  if (isRefused) throw new Error('The server refused an edit, so it was taken back.')
}
