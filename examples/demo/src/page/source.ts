import type { Panel } from '../panels/types.ts'
import { find } from './dom.ts'

export async function showSource(title: string, load: Panel['loadSource']): Promise<void> {
  const dialog = find('dialog') as HTMLDialogElement
  find('code', dialog).textContent = (await load()).default
  find('h2', dialog).textContent = title
  dialog.showModal()
  find('pre', dialog).scrollTo(0, 0)
}
