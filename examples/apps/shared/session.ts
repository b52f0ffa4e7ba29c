let calls = 0

/** Stands for a session store. Its uneven delay makes concurrent requests overtake each other. */
export async function loadUser(name: unknown): Promise<string> {
  await new Promise((resolve) => setTimeout(resolve, (calls++ * 7) % 20))
  return typeof name === 'string' ? name : 'guest'
}

/** Stands for a slow service. The test decides when it answers. */
export async function loadNews(): Promise<string> {
  return (await fetch(process.env.NEWS_URL!, { cache: 'no-store' })).text()
}
