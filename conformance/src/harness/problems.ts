import { IS_DEVELOPMENT } from './build.ts'
import { expectMatch, isError, Mismatch, show } from './expect.ts'

type ProcessEvents = Pick<NodeJS.Process, 'on' | 'off'>

// A page has no process, and a server has no window. A test runner with jsdom has both.
const process: Partial<ProcessEvents> | undefined = globalThis.process
const PROCESS_EVENTS = ['uncaughtException', 'unhandledRejection']
const WINDOW_EVENTS = ['error', 'unhandledrejection']

/** Warnings and errors that were logged or went uncaught. Any that nobody expects fails the scenario. */
export class Problems {
  #problems: { message: string; stack: string | undefined }[] = []
  /** Whether the scenario has caused a problem on purpose, which can leave a framework wrecked. */
  wasProvoked: boolean = false
  #console = { warn: console.warn, error: console.error }

  constructor() {
    console.warn = console.error = (...parts: unknown[]) => this.add(...parts)
    for (const name of WINDOW_EVENTS) globalThis.window?.addEventListener?.(name, this.#onEvent)
    for (const name of PROCESS_EVENTS) process?.on?.(name, this.#onError)
  }

  /** The earliest problem that nobody expected. */
  get first(): string | undefined {
    return this.#problems[0]?.message
  }

  /** Where that problem was thrown, or else logged. */
  get firstStack(): string | undefined {
    return this.#problems[0]?.stack
  }

  expectNone(): void {
    if (this.first !== undefined) throw new Mismatch('warnings and errors', 'none', this.first)
  }

  add(...parts: unknown[]): void {
    const message = parts.map((part) => (typeof part === 'string' ? part : show(part))).join(' ')
    this.#problems.push({ message, stack: (parts.find(isError) ?? new Error(message)).stack })
  }

  /** Runs work that ought to cause a problem, and returns all that was thrown or logged. */
  async during(work: () => unknown): Promise<string> {
    const reported = await this.#collect(work)
    this.wasProvoked ||= reported !== ''
    return reported
  }

  async #collect(work: () => unknown): Promise<string> {
    const start = this.#problems.length
    try {
      await work()
    } catch (error) {
      if (error instanceof Mismatch) throw error
      this.add(error)
    }
    return this.#problems
      .splice(start)
      .map(({ message }) => message)
      .join('\n')
  }

  /** Runs work that ought to cause this warning in development, and need not in production. */
  async expectWarning(pattern: RegExp, work: () => unknown): Promise<void> {
    if (IS_DEVELOPMENT) expectMatch('the warning', await this.#collect(work), pattern)
    else await this.allowWarning(pattern, work)
  }

  /** Runs work that ought to cause just these warnings in development, and none in production. */
  async expectWarnings(subject: string, patterns: RegExp[], work: () => unknown): Promise<void> {
    const start = this.#problems.length
    await work()
    const messages = this.#problems.splice(start).map(({ message }) => message)
    const expected = IS_DEVELOPMENT ? patterns : []
    const isMatch =
      messages.length === expected.length &&
      expected.every((pattern, index) => pattern.test(messages[index]!))
    if (!isMatch) throw new Mismatch(subject, expected.join(', ') || 'none', show(messages))
  }

  /** Runs work that may cause this warning, and no other problem. */
  async allowWarning(pattern: RegExp, work: () => unknown): Promise<void> {
    const start = this.#problems.length
    await work()
    this.#problems = this.#problems.filter(
      ({ message }, index) => index < start || !pattern.test(message),
    )
  }

  /** Runs work that ought to be refused with this error, before the framework has a part in it. */
  async expectRefusal(pattern: RegExp, work: () => unknown): Promise<void> {
    expectMatch('the error', await this.#collect(work), pattern)
  }

  stop(): void {
    Object.assign(console, this.#console)
    for (const name of WINDOW_EVENTS) globalThis.window?.removeEventListener?.(name, this.#onEvent)
    for (const name of PROCESS_EVENTS) process?.off?.(name, this.#onError)
  }

  #onError = (error: unknown): void => this.add(error)

  #onEvent = (event: Event): void => {
    event.preventDefault()
    const { error, message } = event as ErrorEvent
    this.add('reason' in event ? event.reason : (error ?? message))
  }
}
