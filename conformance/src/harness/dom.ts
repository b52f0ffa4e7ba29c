// The page as a user sees it: open shadow roots are entered, and slots show what they were given.

function childrenOf(node: Node): Node[] {
  const assigned = node.nodeName === 'SLOT' ? (node as HTMLSlotElement).assignedNodes() : []
  if (assigned.length > 0) return assigned
  const children: Node[] = []
  const parent = (node as Element).shadowRoot ?? node
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child)
  return children
}

/** The elements of one kind below `root`, in the order in which they are shown. */
export function findAll<Name extends keyof HTMLElementTagNameMap>(
  root: Node,
  name: Name,
): HTMLElementTagNameMap[Name][] {
  return childrenOf(root).flatMap((child) => [
    ...((child as Element).localName === name ? [child as HTMLElementTagNameMap[Name]] : []),
    ...findAll(child, name),
  ])
}

export function textOf(node: Node): string {
  return node.nodeType === node.TEXT_NODE ? node.nodeValue! : childrenOf(node).map(textOf).join('')
}

/** Fills an element as the parser of a page would, which `innerHTML` does not for a shadow root. */
export function setHtml(container: HTMLElement, html: string): void {
  if (!/<template[^>]*\sshadowrootmode/i.test(html)) container.innerHTML = html
  else if (container.setHTMLUnsafe) container.setHTMLUnsafe(html)
  else {
    // In a template no custom element starts, so each has its shadow root by the time that it does.
    const inert = document.createElement('template')
    inert.innerHTML = html
    attachShadowRoots(inert.content)
    container.replaceChildren(inert.content)
  }
}

function attachShadowRoots(root: ParentNode): void {
  for (const template of root.querySelectorAll<HTMLTemplateElement>('template[shadowrootmode]')) {
    const mode = template.getAttribute('shadowrootmode') as ShadowRootMode
    attachShadowRoots(template.content)
    template.parentElement?.attachShadow({ mode }).append(template.content)
    template.remove()
  }
}
