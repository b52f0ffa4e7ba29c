import { perRequest, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { persistJson } from 'keelstate/middleware'
import { insertState, withRequest } from 'keelstate/server'

let open = 0

const getUser = perRequest('user', () =>
  new Store('guest').with(persistJson({ key: 'user' })).with(() => {
    open++
    return () => open--
  }),
)

/** Asks for the store only when it is read, which happens outside the handler. */
function stream(type: string, render: () => string): Response {
  const pull = (controller: ReadableStreamDefaultController): void => {
    controller.enqueue(new TextEncoder().encode(render()))
    controller.close()
  }
  const body = new ReadableStream({ pull }, { highWaterMark: 0 })
  return new Response(body, { headers: { 'content-type': type } })
}

async function respond({ pathname, searchParams }: URL): Promise<Response> {
  getUser().setState(searchParams.get('user') ?? 'guest')
  await new Promise((resolve) => setTimeout(resolve, Number(searchParams.get('delay'))))
  if (pathname === '/json') return Response.json(getUser().getState())
  if (pathname === '/bytes') return new Response(new Uint8Array(3))
  if (pathname === '/csv') return stream('text/csv', () => getUser().getState())
  return stream('text/html', () => `<head></head><p>${getServerState(getUser())}</p>`)
}

export default {
  fetch(request: Request): Response | Promise<Response> {
    const url = new URL(request.url)
    if (url.pathname === '/open') return Response.json(open)
    return withRequest(async () => insertState(await respond(url)))
  },
}
