import type { APIRoute } from 'astro'

// Stands for signing in and out.
export const POST: APIRoute = async ({ request, cookies, redirect }) => {
  const user = (await request.formData()).get('user')
  if (typeof user === 'string') cookies.set('user', user, { path: '/' })
  else cookies.delete('user', { path: '/' })
  return redirect('/account', 303)
}
