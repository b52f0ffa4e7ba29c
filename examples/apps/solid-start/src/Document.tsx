import type { DocumentComponentProps } from '@solidjs/start/server'

export function Document(props: DocumentComponentProps) {
  return (
    <html>
      <head>
        <meta charset="utf-8" />
        {props.assets}
      </head>
      <body>
        <div id="app">{props.children}</div>
        {props.scripts}
      </body>
    </html>
  )
}
