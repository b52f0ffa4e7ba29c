import { getVisits } from '../../src/visits'

// Nitro bundles this apart from the app, so the server has the store's module twice.
export default defineEventHandler(() => getVisits().setState(new Set(['server middleware'])))
