declare const process: { env: { NODE_ENV?: string } }

function isProduction(): boolean {
  // Bundlers replace this exact expression. With no bundler and no `process` it throws.
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return true
  }
}

/** Only a development build warns, and only its errors explain themselves. */
export const IS_DEVELOPMENT: boolean = !isProduction()
