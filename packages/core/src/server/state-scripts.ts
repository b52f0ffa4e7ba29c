import { SCRIPT_ID, type SentState } from './keyed-stores.ts'

/** A state script that has been read. */
export interface StateScript {
  element: Element
  /** The name that its server gave, if any. */
  app: string | undefined
  /** The first script of a page. A streamed page can have more. */
  isFirst: boolean
  states: SentState[]
}

/** Not by id alone: users' content can have any id, as a heading in Markdown does. */
const SELECTOR = `script[id^="${SCRIPT_ID}"]`

/**
 * Tells `onScripts` of each state script that is not known, since routers and streams bring them at any time.
 * The returned function reports at once any that have just arrived.
 */
export function watchScripts(
  document: Document,
  isKnown: (script: Element) => boolean,
  onScripts: (scripts: StateScript[]) => void,
): () => void {
  let isAnyUnread = true

  function read(changes: MutationRecord[]): void {
    if (!isAnyUnread && !changes.some(({ addedNodes }) => [...addedNodes].some(holdsScript))) return
    isAnyUnread = false
    const scripts: StateScript[] = []
    for (const element of findScripts(document)) {
      if (isKnown(element)) continue
      const states = parseStates(element)
      if (states) scripts.push({ element, states, ...parseId(element) })
      else isAnyUnread = true
    }
    if (scripts.length > 0) onScripts(scripts)
  }

  const { MutationObserver } = document.defaultView ?? globalThis
  const observer = new MutationObserver(read)
  const catchUp = (): void => read(observer.takeRecords())
  observer.observe(document, { childList: true, subtree: true })
  document.addEventListener('DOMContentLoaded', catchUp)
  return catchUp
}

export function findScripts(document: Document): Element[] {
  return [...document.querySelectorAll(SELECTOR)]
}

export function hasSeveralApps(document: Document): boolean {
  const firsts = findScripts(document)
    .map(parseId)
    .filter((id) => id.isFirst)
  return firsts.length > 1 || firsts[0]?.app !== undefined
}

function holdsScript(node: Node): boolean {
  const element = node as Partial<Element>
  return !!(element.matches?.(SELECTOR) || element.querySelector?.(SELECTOR))
}

function parseId({ id }: Element): Pick<StateScript, 'app' | 'isFirst'> {
  const [number, ...name] = id.slice(SCRIPT_ID.length).split(':')
  return { app: name.join(':') || undefined, isFirst: number === '0' }
}

/** Gives nothing while the rest of the script's text may still be on the way. */
function parseStates(script: Element): SentState[] | undefined {
  try {
    const pairs = JSON.parse(script.textContent) as [string, unknown][]
    return pairs.map(([key, value]) => [key, JSON.stringify(value) ?? ''])
  } catch (cause) {
    if (script.ownerDocument.readyState === 'loading' && !script.nextSibling) return undefined
    reportDamage('the state script is damaged', cause)
    return []
  }
}

export function reportDamage(problem: string, cause: unknown): void {
  console.error(
    `keelstate: ${problem}, so the page goes on without that data. Check that the output of stateScript() reaches the browser unchanged.`,
    cause,
  )
}
