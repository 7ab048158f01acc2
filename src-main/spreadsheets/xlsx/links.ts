import { posix } from 'node:path'
import { unescape } from 'node:querystring'
import { elementsIn, wholeXml } from './xml'
import type { Zip } from './zip'

/** A relationship from one part of a workbook to another. */
export interface Link {
  readonly id: string | undefined
  /** The last word of the type, which the strict and the transitional format share. */
  readonly type: string
  /** As the zip's directory spells it. */
  readonly path: string
}

/** The links of the part at `path`, or of the whole package for an empty path. */
export async function linksOf(zip: Zip, path: string): Promise<Link[]> {
  const { dir, base } = posix.parse(path)
  const xml = await wholeXml(zip.get(posix.join(dir, '_rels', `${base}.rels`)))
  return elementsIn(xml, 'Relationship').map(({ Id, Type = '', Target = '' }) => {
    const target = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1).toLowerCase()
    return { id: Id, type: posix.basename(Type), path: zip.has(target) ? target : unescape(target).toLowerCase() }
  })
}

/** Where the package says that its main part is, or else the usual places. */
export async function mainPartOf(zip: Zip): Promise<string | undefined> {
  const linked = (await linksOf(zip, '')).filter(({ type }) => type === 'officeDocument').map(({ path }) => path)
  return [...linked, 'xl/workbook.xml', 'xl/workbook.bin'].find((path) => zip.has(path))
}
