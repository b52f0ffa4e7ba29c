/** Is given each tag's lower-case name, such as `div` or `/head`, and gives HTML to put before it. */
export interface Inserter {
  before(tag: string): string
  atEnd(): string
}

/** Elements whose content is text. */
const RAW_TEXT = /^(?:script|style|textarea|title|noscript|iframe|xmp)$/

/** A comment or a tag. One that the text so far cuts short matches up to the end, with no `end`. */
const MARKUP =
  /<!--(?:-?>|[^]*?--!?>|[^]*$)|<(?<name>!doctype|\/?[a-z][^\s/>]*)(?:=\s*(?:"[^"]*"?|'[^']*'?)|[^>=]+|=)*(?<end>>)?/gi

/** The start of a comment or a tag that is too short to be told from text. */
const OPENING = /<(?:\/|![a-z-]{0,6})?$/i

/**
 * Inserts HTML between the tags of a streamed page. Searching the text for `</head>` would not do:
 * users' text in an attribute or a script can hold it too, and would then be broken open.
 */
export function insertIntoHtml(response: Response, inserter: Inserter): Response {
  if (!isPlainHtml(response)) return response
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  const scan = createScanner(inserter)
  const stream = new TransformStream<Uint8Array | string, string>({
    transform(chunk, controller) {
      const text = typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
      controller.enqueue(scan(text, false))
    },
    flush(controller) {
      controller.enqueue(scan(decoder.decode(), true) + inserter.atEnd())
    },
  })
  const body = response.body!.pipeThrough(stream).pipeThrough(new TextEncoderStream())
  const result = new Response(body, response)
  // Both describe the page without its state. The ETag would let a browser keep an older state.
  result.headers.delete('content-length')
  result.headers.delete('etag')
  return result
}

function isPlainHtml({ body, headers }: Response): boolean {
  const type = headers.get('content-type') ?? ''
  const isUtf8Html = /^text\/html/i.test(type) && !/charset=(?!"?utf-?8)/i.test(type)
  return !!body && isUtf8Html && !headers.has('content-encoding')
}

/** Gives a function that takes the page piece by piece, and returns what is ready to be sent. */
function createScanner(inserter: Inserter): (text: string, isLast: boolean) => string {
  let held = ''
  /** The element whose end is the only markup to look for. */
  let inside: string | undefined
  /** How many templates are open. What they hold is not part of the document. */
  let depth = 0

  return (piece, isLast) => {
    const text = held + piece
    let output = ''
    let sent = 0
    let position = 0
    const holdFrom = (index: number): string => {
      held = isLast ? '' : text.slice(index)
      return output + text.slice(sent, text.length - held.length)
    }

    for (;;) {
      if (inside) {
        const closing = new RegExp(`</${inside}[\\s/>]`, 'gi')
        closing.lastIndex = position
        const found = closing.exec(text)
        if (!found) return holdFrom(Math.max(position, text.length - inside.length - 2))
        position = found.index
        inside = undefined
      }
      MARKUP.lastIndex = position
      const match = MARKUP.exec(text)
      if (!match) {
        const opening = OPENING.exec(text.slice(Math.max(position, text.length - 8)))
        return holdFrom(text.length - (opening?.[0].length ?? 0))
      }
      const name = match.groups!.name?.toLowerCase()
      const isWhole = name ? match.groups!.end : /--!?>$/.test(match[0])
      if (!isWhole) return holdFrom(match.index)
      position = MARKUP.lastIndex
      if (!name) continue

      if (depth === 0) {
        output += text.slice(sent, match.index) + inserter.before(name)
        sent = match.index
      }
      if (name === 'template') depth++
      else if (name === '/template') depth = Math.max(0, depth - 1)
      else if (RAW_TEXT.test(name) && !match[0].endsWith('/>')) inside = name
    }
  }
}
