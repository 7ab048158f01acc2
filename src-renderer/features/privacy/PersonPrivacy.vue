<script setup lang="ts">
import { Download, Eraser } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { ref } from 'vue'
import EraseDialog from './EraseDialog.vue'
import PersonExportMenu from './PersonExportMenu.vue'

defineProps<{ candidateId: number; name: string }>()
const erasing = ref(false)
</script>

<template>
  <section class="stack">
    <h3>{{ t('privacy.title') }}</h3>
    <p class="muted small">{{ t('privacy.text') }}</p>
    <div class="row wrap">
      <PersonExportMenu :candidate-id>
        <AppButton :icon="Download">{{ t('privacy.export') }}</AppButton>
      </PersonExportMenu>
      <AppButton kind="danger" :icon="Eraser" @click="erasing = true">{{ t('privacy.erase') }}</AppButton>
    </div>
    <EraseDialog v-model:open="erasing" :candidate-id :name />
  </section>
</template>
