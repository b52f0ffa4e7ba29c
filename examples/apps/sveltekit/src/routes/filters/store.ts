import { perRequest } from 'keelstate'
import { newFilters } from '../../filters'
import { router } from '../../url-router'

export const getFilters = perRequest('filters', () => newFilters(router))
