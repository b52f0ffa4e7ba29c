// The child process behind `childHost`. It runs one bundle at a time and passes requests on to it.
import { pathToFileURL } from 'node:url'
import type { SessionGlobal } from '../../session.ts'
import { messageOf } from '../usage-error.ts'
import { openWindow, type Window } from './window.ts'

export type Message = { bundle: string; jsdom: string | undefined } | { request: string }

export interface Reply {
  answer?: string | undefined
  error?: string
  stack?: string | undefined
}

const reply = process.send!.bind(process) as (reply: Reply) => void
let window: Window | undefined

async function handle(message: Message): Promise<string | undefined> {
  if ('request' in message) {
    return (window?.global ?? (globalThis as SessionGlobal)).keelstateConformance!(message.request)
  }
  if (message.jsdom) {
    window?.close()
    window = await openWindow(message.jsdom)
    await window.run(message.bundle)
  } else {
    await import(pathToFileURL(message.bundle).href)
  }
  // What a framework logs as it starts is no fault of the first scenario.
  await new Promise((resolve) => setTimeout(resolve))
  return undefined
}

// With no window, a running scenario has its own listeners on the process.
function onUncaught(error: unknown): void {
  if (window) window.reportUncaught(error)
  else process.stderr.write(`Uncaught: ${messageOf(error)}\n`)
}

process.on('uncaughtException', onUncaught)
process.on('unhandledRejection', onUncaught)
process.on('disconnect', () => process.exit())
process.on('message', (message: Message) => {
  handle(message).then(
    (answer) => reply({ answer }),
    (error: unknown) =>
      reply({ error: messageOf(error), stack: (error as Partial<Error> | undefined)?.stack }),
  )
})
