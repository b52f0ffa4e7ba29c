import { SCRIPT_ID, type SentState } from '../../core/src/server/keyed-stores.ts'
import { currentRequest } from './request-stores.ts'

export interface StateScriptOptions {
  /** The nonce of the page's Content Security Policy. */
  nonce?: string | undefined
  /** Tells this app's scripts from those of others on the page. */
  app?: string | undefined
}

/**
 * The HTML of an inert script with the state of every store that this request has used. That state
 * is what views render from then on.
 *
 * @example
 * const body = renderToString(app)
 * return `<head>${stateScript()}</head><body>${body}</body>`
 */
export function stateScript(options: StateScriptOptions = {}): string {
  return toScript(currentRequest('stateScript()').seal(), 0, options)
}

/**
 * As `stateScript`, but gives JSON data, for a framework that has a payload of its own. Pass it to
 * `receiveStates` in the browser.
 *
 * @example
 * payload.states = collectStates()
 */
export function collectStates(): SentState[] {
  return currentRequest('collectStates()').seal()
}

export function toScript(
  states: SentState[],
  index: number,
  { nonce, app }: StateScriptOptions,
): string {
  const pairs = states.map(([key, text]) => `[${JSON.stringify(key)},${text}]`)
  // In JSON these stand only inside strings. `$` would be a pattern in `html.replace(x, script)`.
  const json = `[${pairs.join(',')}]`.replaceAll('<', '\\u003C').replaceAll('$', '\\u0024')
  const id = attribute('id', `${SCRIPT_ID}${index}${app ? `:${app}` : ''}`)
  return `<script type="application/json"${id}${attribute('nonce', nonce)}>${json}</script>`
}

function attribute(name: string, value: string | undefined): string {
  const escaped = value?.replaceAll(/["&<>$]/g, (character) => `&#${character.charCodeAt(0)};`)
  return escaped ? ` ${name}="${escaped}"` : ''
}
