// Node's own types would bring newer built-ins with them.
declare var process: { env: Record<string, string | undefined> }
