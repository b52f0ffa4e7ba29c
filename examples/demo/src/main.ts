import { createCard } from './page/card.ts'
import { find } from './page/dom.ts'
import { connectToolbar } from './page/toolbar.ts'
import { panels } from './panels/index.ts'

connectToolbar()
find('main').append(...panels.map(createCard))
