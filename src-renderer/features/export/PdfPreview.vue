<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { ref, shallowRef, useTemplateRef, watch } from 'vue'
import { drawPage, type DrawnPage } from './pdf-pages'

/** Sharp at the dialog's width on a dense screen. */
const WIDTH = 1300

const { bytes } = defineProps<{ bytes?: Uint8Array }>()
const sheet = useTemplateRef('sheet')
const [wanted, failed] = [ref(1), ref(false)]
const shown = shallowRef<DrawnPage>()

watch(
  [() => bytes, wanted],
  async (_now, _before, onCleanup) => {
    if (!bytes) return
    let outdated = false
    onCleanup(() => (outdated = true))
    const page = await drawPage(bytes, wanted.value, WIDTH).catch(() => undefined)
    if (outdated) return
    failed.value = !page
    if (page?.number !== shown.value?.number) sheet.value?.parentElement?.scrollTo(0, 0)
    shown.value = page
    sheet.value?.replaceChildren(...(page ? [page.picture] : []))
    if (page) wanted.value = page.number
  },
  { immediate: true },
)
</script>

<template>
  <section class="preview" :aria-label="t('pdf.preview')">
    <div class="desk" tabindex="0" role="group" :aria-label="t('pdf.preview.page')">
      <div ref="sheet" class="sheet" aria-hidden="true" />
      <p v-if="shown" class="visually-hidden">{{ shown.text }}</p>
      <p v-else class="muted waiting" role="status">{{ t(failed ? 'pdf.preview.failed' : 'progress.report') }}</p>
    </div>
    <div v-if="shown" class="pager row">
      <AppButton
        kind="quiet"
        :icon="ChevronLeft"
        :label="t('pdf.preview.previous')"
        :disabled="wanted <= 1"
        @click="wanted--"
      />
      <span class="muted small" role="status">{{ t('report.page', { page: shown.number, pages: shown.count }) }}</span>
      <AppButton
        kind="quiet"
        :icon="ChevronRight"
        :label="t('pdf.preview.next')"
        :disabled="wanted >= shown.count"
        @click="wanted++"
      />
    </div>
  </section>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template: minmax(0, 1fr) var(--control) / minmax(0, 1fr);
  gap: 4px;
}
.desk {
  position: relative;
  padding: 14px;
  overflow: auto;
  border-radius: var(--radius);
  background: var(--hover);
}
.sheet :deep(canvas) {
  display: block;
  width: 100%;
  box-shadow: 0 0 0 1px var(--line);
}
.waiting {
  margin-top: 25%;
  text-align: center;
}
.pager {
  justify-content: center;
}
</style>
