import type * as PdfJs from 'unpdf/pdfjs'
import libraryUrl from 'unpdf/pdfjs?url'

// PDF.js draws on a canvas, so the page needs no frame, plug-in or looser content security policy.

export interface DrawnPage {
  readonly picture: HTMLCanvasElement
  readonly text: string
  /** Counted from 1. */
  readonly number: number
  readonly count: number
}

/** Draws a page, or the last one if there are fewer, `width` pixels wide. */
export async function drawPage(bytes: Uint8Array, wanted: number, width: number): Promise<DrawnPage> {
  // Loaded by its address, which keeps this large library out of the script that the app starts with.
  const { getDocument } = (await import(/* @vite-ignore */ libraryUrl)) as typeof PdfJs
  // The library takes over the bytes that it is given.
  const task = getDocument({ data: bytes.slice(), disableFontFace: true, useWasm: false })
  try {
    const pdf = await task.promise
    const page = await pdf.getPage(Math.min(wanted, pdf.numPages))
    const viewport = page.getViewport({ scale: width / page.getViewport({ scale: 1 }).width })
    const picture = Object.assign(document.createElement('canvas'), { width, height: Math.round(viewport.height) })
    await page.render({ canvas: picture, viewport }).promise
    const { items } = await page.getTextContent()
    const text = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? ' ' : '') : '')).join('')
    return { picture, text, number: page.pageNumber, count: pdf.numPages }
  } finally {
    await task.destroy()
  }
}
