import { insertState, withRequest } from 'keelstate/server'
import { Link, Outlet, Scripts, type MiddlewareFunction } from 'react-router'

export const middleware: MiddlewareFunction<Response>[] = [
  (_, next) => withRequest(async () => insertState(await next())),
]

export default function Root() {
  return (
    <html>
      <head>
        <meta charSet="utf-8" />
      </head>
      <body>
        <Link to="/?user=Grace">Grace</Link>
        <Outlet />
        <Scripts />
      </body>
    </html>
  )
}
