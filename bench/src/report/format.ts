import type { Summary } from '../speed/measure.ts'

export function formatNumber(value: number, digits = 3): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits })
}

export function formatBytes(bytes: number): string {
  return `${Math.round(bytes).toLocaleString('en-US')} B`
}

export function formatTime(microseconds: number): string {
  if (microseconds < 1) return `${formatNumber(microseconds * 1000)} ns`
  if (microseconds < 1000) return `${formatNumber(microseconds)} µs`
  return `${formatNumber(microseconds / 1000)} ms`
}

/** The median, and half the interquartile range as a share of it. */
export function formatTiming({ median, low, high }: Summary): string {
  return `${formatTime(median)} ±${Math.round((50 * (high - low)) / median)}%`
}

/** The first columns are text, and the others are figures. */
export function table(head: string[], rows: string[][], textColumns = 1): string {
  const rule = head.map((_, column) => (column < textColumns ? '---' : '---:'))
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Breaks prose into lines of at most 100 columns. */
export function wrap(text: string): string {
  return text.replaceAll(/(.{1,100})(?: |$)/gm, '$1\n').trimEnd()
}
