import { ContextEvent, type Context } from '@lit/context'
import type { ReactiveElement } from 'lit'

/**
 * Returns a function that gives the nearest provider's value. Lit's `ContextConsumer` would update
 * its element whenever a provider connects below it, and keep a value after its provider is gone.
 */
export function followContext<Value>(
  host: ReactiveElement,
  context: Context<unknown, Value>,
): () => Value | undefined {
  let value: Value | undefined
  let unsubscribe: (() => void) | undefined

  const receive = (next: Value, stop?: () => void): void => {
    if (stop !== unsubscribe) unsubscribe?.()
    unsubscribe = stop
    if (next !== value) host.requestUpdate()
    value = next
  }
  const request = (): void => {
    value = undefined
    host.dispatchEvent(new ContextEvent(context, host, receive, true))
  }
  const leave = (): void => {
    unsubscribe?.()
    unsubscribe = undefined
  }
  host.addController({ hostConnected: request, hostDisconnected: leave })

  return () => {
    // The provider may have been defined, or have begun to provide, since the element connected.
    if (!value) request()
    return value
  }
}
