import { readdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { create, type Font } from 'fontkit'

export interface InstalledFont {
  readonly path: string
  readonly bytes: Buffer
  /** Which font, where the file is a collection. */
  readonly member: string | null
}

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir() } = process.env
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')]
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')]
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(homedir(), '.local/share/fonts'),
    join(homedir(), '.fonts'),
  ]
}

/** Upright sans-serif faces come first, since they sit best beside Roboto. */
function rank(path: string): number {
  const name = basename(path)
  if (/bold|italic|oblique|light|thin|black|condensed|mono/i.test(name)) return 3
  if (/^(arial|segoeui|msyh|malgun|nirmala|leelawui)\.|^arial unicode|^notosans|^wqy|^hiragino sans/i.test(name))
    return 0
  return /sans|gothic/i.test(name) ? 1 : 2
}

function fontFiles(): string[] {
  const files = fontFolders().flatMap((folder) => {
    try {
      return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name))
    } catch {
      return []
    }
  })
  // LastResort claims every character and draws a placeholder for each.
  const fonts = files.filter((path) => /\.(ttf|otf|ttc)$/i.test(path) && !/lastresort/i.test(path))
  return fonts.sort().sort((a, b) => rank(a) - rank(b))
}

/** A PDF embeds plain outlines only, which leaves out colour emoji and bitmap fonts. */
const isEmbeddable = (font: Font): boolean =>
  ['glyf', 'CFF '].some((table) => table in font) && !['sbix', 'COLR', 'CBDT'].some((table) => table in font)

export const covers = (font: Font, text: string): boolean =>
  [...text].every((character) => font.hasGlyphForCodePoint(character.codePointAt(0)!))

function draws(font: Font, text: string): boolean {
  try {
    return covers(font, text.replace(/\p{Cf}/gu, '')) && font.layout(text).glyphs.length > 0
  } catch {
    // fontkit cannot shape every font; the next one may do.
    return false
  }
}

function open(path: string): { bytes: Buffer; font: Font; member: string | null } | undefined {
  try {
    const bytes = readFileSync(path)
    const file = create(bytes)
    const font = 'fonts' in file ? file.fonts[0]! : file
    return isEmbeddable(font) ? { bytes, font, member: font === file ? null : font.postscriptName } : undefined
  } catch {
    return undefined
  }
}

/** For each text, an installed font that draws all of it. Files are read only until every text has one. */
export function installedFontsFor(texts: Iterable<string>): Map<string, InstalledFont> {
  const wanted = new Set(texts)
  const found = new Map<string, InstalledFont>()
  for (const path of wanted.size > 0 ? fontFiles() : []) {
    const opened = open(path)
    if (!opened) continue
    const { font, ...file } = opened
    for (const text of wanted) {
      if (!draws(font, text)) continue
      found.set(text, { path, ...file })
      wanted.delete(text)
    }
    if (wanted.size === 0) break
  }
  return found
}
