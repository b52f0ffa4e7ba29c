import { perRequest } from 'keelstate'
import { newFilters } from './filters'

export const getFilters = perRequest('filters', () => newFilters(useNuxtApp().$urlRouter))
