import { getFilters } from './store'

export const load = ({ url }) => getFilters().url.load(url)
