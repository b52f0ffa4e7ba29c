import { Store } from 'keelstate'
import type { Panel, Unmount } from '../panels/types.ts'
import { panelStore } from '../todos.ts'
import { find, showCount } from './dom.ts'
import { countListeners, countUpdates } from './meters.ts'
import { showSource } from './source.ts'

/** The frame around one framework's panel: its name, its switch and its counts. */
export function createCard({ name, load, loadSource }: Panel): HTMLElement {
  const template = find('#card') as HTMLTemplateElement
  const card = find('.card', document.importNode(template.content, true))
  const toggle = find('[role=switch]', card)
  const listeners = new Store(0)
  const updates = new Store(0)
  const store = countListeners(panelStore, listeners)

  async function mountPanel(): Promise<Unmount> {
    const { mount } = await load()
    const target = document.createElement('div')
    target.className = 'todos'
    find('.stage', card).append(target)
    const stopCounting = countUpdates(target, updates)
    const unmount = await mount(target, store)
    return () => {
      stopCounting()
      unmount()
      target.remove()
    }
  }

  // Mounting takes a moment, so each flip of the switch waits for the one before it.
  let mounted: Promise<Unmount | void> = mountPanel()
  toggle.addEventListener('click', () => {
    toggle.ariaChecked = String(toggle.ariaChecked !== 'true')
    mounted = mounted.then<Unmount | void>((unmount) => (unmount ? unmount() : mountPanel()))
  })

  const sourceButton = find('.source', card)
  sourceButton.addEventListener('click', () => void showSource(`The ${name} panel`, loadSource))
  sourceButton.ariaLabel = `Source of ${name}`
  toggle.ariaLabel = `Mount ${name}`
  card.ariaLabel = card.dataset.framework = find('h2', card).textContent = name
  showCount(find('[data-count=listeners]', card), listeners)
  showCount(find('[data-count=updates]', card), updates)
  return card
}
