import { perRequest, Store } from 'keelstate'

export const getVisits = perRequest('visits', () => new Store(new Set<string>()))
