import { createHandler, StartServer } from '@solidjs/start/server'
import { insertState, withRequest } from 'keelstate/server'
import { Document } from './Document'

const app = createHandler(() => <StartServer document={Document} />)

export default {
  fetch: (request: Request) => withRequest(async () => insertState(await app.fetch(request))),
}
