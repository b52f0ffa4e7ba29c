import { setPartial, Store } from 'keelstate'
import { syncUrl, type UrlRouter } from 'keelstate/middleware'

export interface Filters {
  q: string
  page: number
}

export const newFilters = (router?: UrlRouter) =>
  new Store<Filters>({ q: '', page: 1 }).with(syncUrl({ push: ['page'], router }))

export const turnPage = (filters: Store<Filters>) =>
  setPartial(filters, ({ page }) => ({ page: page + 1 }))
