import { until } from '@vueuse/core'
import { useApp } from './app'

/** Resolves once the page shows the answers to everything asked, including what those answers led it to ask. */
export async function settled(): Promise<void> {
  const app = useApp()
  do {
    await until(() => app.pending).toBe(0)
    await new Promise((resolve) => setTimeout(resolve))
  } while (app.pending > 0)
}
