import { insertState, withRequest } from 'keelstate/server'

export const handle = ({ event, resolve }) =>
  withRequest(async () => insertState(await resolve(event)))
