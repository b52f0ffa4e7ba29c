/** Keeps a page's state scripts with the page, when Astro keeps or replaces only a part of it. */
export function followTransitions(): void {
  let waiting: Element[] = []
  // This runs ahead of the scripts that replace the fallbacks of server islands.
  moveScriptsToHead(document)

  document.addEventListener('astro:before-swap', (event) => {
    // In a persisted element, the old page's script would stay and the new page's would be dropped.
    moveScriptsToHead((event as Event & { newDocument: Document }).newDocument)
    waiting = [...document.querySelectorAll('astro-island[ssr]')]
  })

  document.addEventListener('astro:after-swap', () => {
    // These hold HTML of a state that is gone. As `only`, they render anew instead of hydrating.
    for (const island of waiting.splice(0)) island.setAttribute('client', 'only')
  })
}

/** Only those that stand ahead of an island: another app's script stays in that app's markup. */
function moveScriptsToHead(page: Document): void {
  for (const script of page.querySelectorAll('script[id^="keelstate:state:"]')) {
    if (script.nextElementSibling?.localName === 'astro-island') page.head.append(script)
  }
}
