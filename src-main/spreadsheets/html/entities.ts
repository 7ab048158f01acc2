import iconv from 'iconv-lite'

const pairs = (text: string): Map<string, string> =>
  new Map(text.split(' ').map((pair) => [pair.slice(0, -1), pair.slice(-1)]))

/** The named characters that exports of people and numbers use. Any other name stays as it is written. */
const NAMED = pairs(
  `amp& lt< gt> quot" apos' nbsp\u00a0 ensp\u2002 emsp\u2003 thinsp\u2009 shy\u00ad ndash– mdash— minus− hellip… ` +
    'lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ laquo« raquo» bull• middot· times× divide÷ plusmn± deg° infin∞ le≤ ge≥ ' +
    'check✓ cross✗ radic√ starf★ star☆ euro€ pound£ yen¥ cent¢ copy© reg® trade™ sect§ numero№ ordfª ordmº iexcl¡ ' +
    'iquest¿ frac12½ frac14¼ frac34¾ sup2² sup3³ microµ acute´ SigmaΣ sum∑ lambdaλ szligß aeligæ AEligÆ oeligœ OEligŒ ' +
    'oslashø OslashØ ethð ETHÐ thornþ THORNÞ lstrokł LstrokŁ dstrokđ DstrokĐ',
)
/** `&eacute;` is an e with this accent. */
const ACCENTS = pairs(
  'grave\u0300 acute\u0301 circ\u0302 tilde\u0303 breve\u0306 dot\u0307 uml\u0308 ring\u030a dblac\u030b caron\u030c ' +
    'cedil\u0327 ogon\u0328',
)

function numbered(code: number): string | undefined {
  // Browsers read these numbers as Windows-1252.
  if (code >= 0x80 && code < 0xa0) return iconv.decode(Buffer.of(code), 'windows-1252')
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined
}

function named(name: string): string | undefined {
  const accent = ACCENTS.get(name.slice(1))
  return NAMED.get(name) ?? (accent && (name[0] + accent).normalize())
}

export const withoutEntities = (text: string): string =>
  text.replace(
    /&(?:#x([\da-f]+);?|#(\d+);?|(\w{2,8});|(nbsp))/gi,
    (whole, hex?: string, decimal?: string, name?: string, space?: string) =>
      (hex || decimal ? numbered(hex ? parseInt(hex, 16) : Number(decimal)) : named((name ?? space)!)) ?? whole,
  )
