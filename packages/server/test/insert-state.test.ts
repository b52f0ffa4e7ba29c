import { perRequest, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { insertState, withRequest } from 'keelstate/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { onRequest } from '../../astro/src/middleware.ts'

const getUser = perRequest('user', () => new Store('guest'))
const getNews = perRequest('news', () => new Store('none'))
const STATE_SCRIPT = /<script type="application\/json" id="keelstate[^>]*>(.*?)<\/script>/g

function html(chunks, headers = {}) {
  const body = ReadableStream.from(chunks)
  return new Response(body, { headers: { 'content-type': 'text/html', ...headers } })
}

afterEach(() => vi.restoreAllMocks())

describe('insertState', () => {
  test.each([
    '<!doctype html><html><head><title>é 🌊</title>|</head><body>a < b</body></html>',
    '<HEAD><meta content="</head>" name=\'<body>\' a = "></head>">|</HEAD ><body></body>',
    "<head><meta content=it's>|</head>'",
    '<head><script>"</head>" </scripts></script><style></head></style>|</head>',
    '<head><title></head></title><!-- > </head> --><!-->|</head><!-- open',
    '<head><template><template></template></head></template>|</head><a href="open',
    '<!doctype html><title>No head</title>|<body class=a/>',
    '<li>A fragment</li><',
  ])('puts one script at the bar of %s, however the bytes are split', async (page) => {
    const bytes = new TextEncoder().encode(page.replace('|', ''))
    const splits = [...bytes.keys()].map((index) => [bytes.slice(0, index), bytes.slice(index)])
    for (const chunks of [...splits, [...bytes].map((byte) => Uint8Array.of(byte))]) {
      const text = await withRequest(() => insertState(html(chunks))).text()
      expect(text.replace(STATE_SCRIPT, '|')).toBe(page)
    }
  })

  test('sends the head with the state before the rest exists', async () => {
    async function* render() {
      getUser().setState('Ada')
      yield '<head></head>'
      await new Promise(() => {})
    }
    const response = withRequest(() => insertState(html(render()), { nonce: 'abc' }))
    const { value } = await response.body.getReader().read()
    expect(new TextDecoder().decode(value)).toMatch(/nonce="abc">.*Ada.*<\/head>$/)
  })

  test('drops the headers that describe the page without its state', () => {
    const response = html([], { 'content-length': '0', etag: '"1"', vary: 'cookie' })
    const { headers } = withRequest(() => insertState(response))
    expect([...headers.keys()]).toEqual(['content-type', 'vary'])
  })

  test.each([undefined, 'astro-island'])(
    'finishes a page whose state cannot be serialized, with island: %s',
    async (island) => {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {})
      const getBad = perRequest('bad', () => new Store({ rows: [] }))
      async function* render() {
        getBad().setState({ rows: [{ onClick() {} }] })
        getUser().setState('Ada')
        yield '<!doctype html><head></head><astro-island>'
        await new Promise((resolve) => setTimeout(resolve))
        yield `${getServerState(getBad()).rows.length} rows<astro-island></html>`
      }
      const text = await withRequest(() => insertState(html(render()), { island })).text()
      expect(text).toContain('[["bad",null],["user",["Ada"]]]')
      expect(text).toMatch(/0 rows<astro-island><\/html>$/)
      expect(error.mock.calls.join()).toMatch(/state\.rows\[0\]\.onClick.*'bad'/)
      expect(error).toHaveBeenCalledOnce()
    },
  )

  test('leaves other responses alone', () => {
    const responses = [
      Response.json('</head>'),
      Response.redirect('http://127.0.0.1/'),
      html([], { 'content-encoding': 'gzip' }),
      html([], { 'content-type': 'text/html; charset=shift_jis' }),
    ]
    withRequest(() => {
      for (const response of responses) expect(insertState(response)).toBe(response)
    })
  })
})

describe("Astro's middleware", () => {
  const respond = async (next, locals = {}) =>
    (await (await onRequest({ locals }, next)).text()).replace(STATE_SCRIPT, '$1')

  test('sends each state once, ahead of the first island that can need it', async () => {
    async function* render() {
      getUser().setState('Ada')
      const news = getNews()
      yield '<!DOCTYPE html><body><p title="<astro-island>"><astro-island></astro-island>'
      await new Promise((resolve) => setTimeout(resolve))
      news.setState('late')
      yield '<astro-island></astro-island><astro-island></astro-island></body>'
    }
    expect(await respond(async () => html(render()))).toBe(
      '<!DOCTYPE html><body><p title="<astro-island>">[["user",["Ada"]]]<astro-island></astro-island>[["news",["late"]]]<astro-island></astro-island><astro-island></astro-island></body>',
    )
  })

  test('keeps the stores through a rewrite, and sends them once', async () => {
    const locals = {}
    const rewrite = () => {
      getUser().setState('Ada')
      return onRequest({ locals }, async () => html([`<!DOCTYPE html>${getUser().getState()}`]))
    }
    expect(await respond(rewrite, locals)).toBe('<!DOCTYPE html>Ada[["user",["Ada"]]]')
  })

  test('leaves a fragment as it is, and warns if its islands may not match', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const text = await respond(async () => {
      getUser().setState('Ada')
      return html(['<astro-island>', getServerState(getUser())])
    })
    expect(text).toBe('<astro-island>Ada')
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/partial.*'user'/))
  })
})
