<script setup lang="ts">
import { ImagePlus, X } from '@lucide/vue'
import type { PdfSettings } from '@main/app/export/pdf-settings'
import type { Fault } from '@main/domain/refusal'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import TextField from '@renderer/ui/TextField.vue'
import { useFileDialog } from '@vueuse/core'
import { shallowRef } from 'vue'
import { usePdf } from './store'

/** Enough for the logo's place on the page at 400 dots to the inch. */
const MOST = { width: 840, height: 250 }

defineProps<{ settings: PdfSettings }>()
const pdf = usePdf()
const fault = shallowRef<Fault | null>(null)
const files = useFileDialog({ accept: 'image/png,image/jpeg,image/webp,image/gif', multiple: false, reset: true })

/** Drawn anew as a small PNG, so that a photograph of any size will do and its metadata stays behind. */
async function asPng(file: File): Promise<string> {
  const image = await createImageBitmap(file)
  const scale = Math.min(1, MOST.width / image.width, MOST.height / image.height)
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)]
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' })
  context.drawImage(image, 0, 0, width, height)
  return canvas.toDataURL('image/png').split(',')[1]!
}

async function setLogo(file: File | null): Promise<void> {
  const logo = file ? await asPng(file).catch(() => null) : ''
  fault.value = logo === null ? { code: 'pdf.logo.unreadable' } : await pdf.remember({ logo })
}

files.onChange((chosen) => chosen?.[0] && setLogo(chosen[0]))
</script>

<template>
  <TextField
    v-for="field in ['organisation', 'author'] as const"
    :key="field"
    :label="t(`pdf.${field}`)"
    :value="settings[field]"
    :save="(text) => pdf.remember({ [field]: text })"
  />
  <div class="row">
    <AppButton :icon="ImagePlus" @click="files.open()">
      {{ t(settings.logo ? 'pdf.logo.change' : 'pdf.logo.add') }}
    </AppButton>
    <AppButton v-if="settings.logo" kind="quiet" :icon="X" :label="t('pdf.logo.remove')" @click="setLogo(null)" />
  </div>
  <p v-if="fault" class="danger small" role="alert">{{ sayFault(fault) }}</p>
</template>
