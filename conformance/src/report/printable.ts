/**
 * Spells out control characters, which could move a terminal's cursor or start a line, and whatever
 * else XML has no way to hold.
 */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\p{Cs}\uFFFE\uFFFF]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16)
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`
  })
}
