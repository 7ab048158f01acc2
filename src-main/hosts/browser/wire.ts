// JSON has no bytes, so they travel as { $bytes: base64 }.

export const encode = (value: unknown): string =>
  JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    const original = this[key]
    return original instanceof Uint8Array ? { $bytes: Buffer.from(original).toString('base64') } : item
  })

export const decode = (text: string): unknown =>
  JSON.parse(text, (_, item: { $bytes?: unknown } | null) =>
    typeof item?.$bytes === 'string' ? Buffer.from(item.$bytes, 'base64') : item,
  )
