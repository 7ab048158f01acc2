import type { PdfSettings } from '@main/app/export/pdf-settings'
import { useApp } from '@renderer/api/app'
import type { Fault } from '@main/domain/refusal'
import { defineStore } from 'pinia'
import { reactive, shallowRef } from 'vue'

export const usePdf = defineStore('pdf', () => {
  const app = useApp()
  /** Remembered from one run to the next. Undefined until `load` has finished. */
  const settings = shallowRef<PdfSettings>()

  async function load(): Promise<void> {
    settings.value = await app.run('report.settings', {})
  }

  async function remember(patch: Partial<PdfSettings>): Promise<Fault | null> {
    const before = settings.value!
    settings.value = { ...before, ...patch }
    const fault = await app.attempt('report.remember', settings.value)
    // Settings that are sound but cannot be stored still serve for this document.
    if (fault?.field) settings.value = before
    return fault
  }

  return {
    settings,
    load,
    remember,
    /** What the plan's PDF holds, kept until the app closes. */
    contents: reactive({
      reasons: false,
      backups: false,
      weights: false,
      breakdowns: false,
      method: false,
      fairnessBy: [] as number[],
      anonymous: false,
    }),
  }
})
