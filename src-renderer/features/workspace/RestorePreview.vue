<script setup lang="ts">
import type { AffectedRecords, RestorePreview } from '@main/app/workspace/restore-preview'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { firstFew } from '@renderer/ui/first-few'
import { computed, onMounted, useTemplateRef } from 'vue'

const { preview } = defineProps<{ preview: RestorePreview; busy: boolean }>()
defineEmits<{ restore: []; cancel: [] }>()
const effects = computed(() =>
  (['removed', 'reverted', 'returned'] as const).filter((effect) => preview[effect].length > 0),
)

function inWords({ kind, count, names }: AffectedRecords): string {
  const what = t(`restore.kind.${kind}`)
  if (kind === 'settings') return what
  return `${what}: ${names.length > 0 ? firstFew(names, count) : count}`
}

const box = useTemplateRef('box')
onMounted(() => box.value?.scrollIntoView({ block: 'nearest' }))
</script>

<template>
  <div ref="box" class="callout stack" :class="{ warn: preview.removed.length > 0 }" role="status">
    <p v-if="preview.removed.length === 0">{{ t('restore.removesNothing') }}</p>
    <div v-for="effect in effects" :key="effect">
      <strong>{{ t(`restore.${effect}`) }}</strong>
      <p v-for="records in preview[effect]" :key="records.kind">{{ inWords(records) }}</p>
    </div>
    <div class="row wrap">
      <AppButton kind="primary" :disabled="busy" @click="$emit('restore')">{{ t('restore.confirm') }}</AppButton>
      <AppButton @click="$emit('cancel')">{{ t('action.cancel') }}</AppButton>
    </div>
  </div>
</template>
