import type { ReactNode } from 'react'
import * as server from 'react-dom/server'

/** The shell, and all that follows it. */
export function renderInPieces(element: ReactNode): Promise<string[]> {
  return new Promise((resolve, reject) => {
    const decoder = new TextDecoder()
    const pieces = ['']
    const response = {
      write: (chunk: string | Uint8Array) => {
        const text = typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
        pieces[pieces.length - 1] += text
        return true
      },
      end: () => resolve(pieces),
      on: () => {},
      destroy: reject,
    }
    const { pipe } = server.renderToPipeableStream(element, {
      onShellReady: () => {
        pipe(response as unknown as NodeJS.WritableStream)
        pieces.push('')
      },
      onShellError: reject,
    })
  })
}
