import { expect, test } from 'vitest'
import { translator } from '@locales'
import { progressLine } from '@main/hosts/cli/progress'

/** What is written when a file is read in steps that end at these times. */
function written(isTTY, times) {
  const texts = []
  let time = 0
  const line = progressLine({ isTTY, write: (text) => texts.push(text) }, translator('en'), () => time)
  times.forEach((at, step) => {
    time = at
    line.show('progress.reading', step / times.length)
  })
  line.clear()
  return texts
}

test('long work redraws one line in a terminal now and then, and erases it at the end', () => {
  expect(written(true, [0, 600, 610, 900])).toEqual([
    '\r\x1b[KReading the file… 25%',
    '\r\x1b[KReading the file… 75%',
    '\r\x1b[K',
  ])
})

test('a pipe gets no progress, and neither does quick work', () => {
  expect(written(false, [0, 600, 900])).toEqual([])
  expect(written(true, [0, 100, 200])).toEqual([])
})
