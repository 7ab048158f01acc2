import { until } from '@vueuse/core'
import { useApp } from './app'

/** Resolves once no request is pending, follow-up requests included, and the page has been redrawn. */
export async function settled(): Promise<void> {
  const app = useApp()
  do {
    await until(() => app.pending).toBe(0)
    await new Promise((resolve) => setTimeout(resolve))
  } while (app.pending > 0)
}
