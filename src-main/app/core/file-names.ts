/** A user's text as a file name that every system takes and that stays in its folder. */
export function safeFileName(text: string): string {
  const plain = text.replace(/[<>:"/\\|?*\p{Cc}\p{Cf}]/gu, ' ').replace(/\s+/g, ' ')
  // 55 characters of up to four bytes leave room for a number and an extension within 255 bytes.
  const name = [...plain]
    .slice(0, 55)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) return `_${name}`
  return name || 'Rolecast'
}
