import { perRequest, Store } from 'keelstate'

export const getNews = perRequest('news', () => new Store('No news'))
