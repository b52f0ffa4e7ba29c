import { Mismatch, show } from './expect.ts'

/** Warnings and errors that were logged or went uncaught. Any that nobody expects fails the scenario. */
export class Problems {
  #messages: string[] = []
  #console = { warn: console.warn, error: console.error }

  constructor() {
    console.warn = console.error = (...parts: unknown[]) => this.add(...parts)
    globalThis.window?.addEventListener?.('error', this.#onUncaught)
    globalThis.window?.addEventListener?.('unhandledrejection', this.#onUncaught)
  }

  add(...parts: unknown[]): void {
    this.#messages.push(
      parts.map((part) => (typeof part === 'string' ? part : show(part))).join(' '),
    )
  }

  /** Runs work that ought to cause a problem, and returns all that was thrown or logged. */
  async during(work: () => unknown): Promise<string> {
    const start = this.#messages.length
    try {
      await work()
    } catch (error) {
      if (error instanceof Mismatch) throw error
      this.add(error)
    }
    return this.#messages.splice(start).join('\n')
  }

  expectNone(): void {
    if (this.#messages[0]) throw new Mismatch('warnings and errors', 'none', this.#messages[0])
  }

  stop(): void {
    Object.assign(console, this.#console)
    globalThis.window?.removeEventListener?.('error', this.#onUncaught)
    globalThis.window?.removeEventListener?.('unhandledrejection', this.#onUncaught)
  }

  #onUncaught = (event: ErrorEvent | PromiseRejectionEvent): void => {
    event.preventDefault()
    this.add('reason' in event ? event.reason : (event.error ?? event.message))
  }
}
