/**
 * Solid has no public way to ask whether it is on a server, nor Solid 1 whether it is hydrating. At
 * any other time its unique ids start with `cl-`. Without that, a view shows the server state until
 * it has mounted.
 */
export function isSharedWithServer(id: string | undefined): boolean {
  return !id?.startsWith('cl-')
}
