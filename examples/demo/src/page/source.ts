import type { Panel } from '../panels/types.ts'
import { find } from './dom.ts'

export async function showSource(title: string, load: Panel['loadSource']): Promise<void> {
  const dialog = find('dialog') as HTMLDialogElement
  const files = await Promise.all(load())
  find('code', dialog).textContent = files.map((file) => file.default).join('\n')
  find('h2', dialog).textContent = title
  dialog.showModal()
  find('pre', dialog).scrollTo(0, 0)
}
