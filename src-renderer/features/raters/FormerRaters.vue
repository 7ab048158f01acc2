<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import EraseDialog from '@renderer/features/privacy/EraseDialog.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { ref } from 'vue'

const open = ref(false)
const former = useQuery('raters.former', () => (open.value ? {} : null))
const chosen = ref<string | null>(null)
</script>

<template>
  <AppButton kind="quiet" @click="open = true">{{ t('raters.former') }}</AppButton>
  <AppDialog v-model:open="open" :title="t('raters.former')" :description="t('raters.former.text')">
    <p v-if="former?.length === 0" class="muted">{{ t('raters.former.none') }}</p>
    <p v-for="name in former" :key="name" class="row">
      <span class="grow">{{ name }}</span>
      <AppButton kind="danger" @click="chosen = name">{{ t('privacy.former.erase') }}</AppButton>
    </p>
  </AppDialog>
  <EraseDialog v-if="chosen !== null" open :name="chosen" @update:open="chosen = null" />
</template>
