import AxeBuilder from '@axe-core/playwright'
import { expect } from './browser'

/** No WCAG 2.2 AA violation on what the page shows now, in light and in dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme })
    // Loading axe into the page takes longer than most checks, so it is done once.
    const isLoaded = await page.evaluate(() => 'axe' in window)
    const axe = new AxeBuilder({ page, axeSource: isLoaded ? ';' : undefined }).setLegacyMode()
    axe.options({ resultTypes: ['violations'] })
    // Only colours differ between the two.
    if (colorScheme === 'dark') axe.withRules(['color-contrast'])
    else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    const { violations } = await axe.analyze()
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    )
    expect(found, `${page.url()} in ${colorScheme}`).toEqual([])
  }
}
