const STATE_SCRIPTS = 'script[id^="keelstate:state:"]'

/** Keeps what `transition:persist` carries over from getting mixed up with the next page's state. */
export function followTransitions(): void {
  let waiting: Element[] = []

  document.addEventListener('astro:before-swap', (event) => {
    const { newDocument } = event as Event & { newDocument: Document }
    // In a persisted element, the old page's script would stay and the new page's would be dropped.
    for (const page of [document, newDocument]) {
      page.head.append(...page.querySelectorAll(STATE_SCRIPTS))
    }
    waiting = [...document.querySelectorAll('astro-island[ssr]')]
  })

  document.addEventListener('astro:after-swap', () => {
    // These hold HTML of a state that is gone. As `only`, they render anew instead of hydrating.
    for (const island of waiting.splice(0)) island.setAttribute('client', 'only')
  })
}
