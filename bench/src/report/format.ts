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
