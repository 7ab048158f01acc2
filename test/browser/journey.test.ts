import { test } from 'vitest'
import { openApp } from '../support/browser'
import { mainJourney } from '../support/journey'

test('a manager goes from an empty workspace to a PDF in a browser', async () => {
  await mainJourney(await openApp())
})
