<script setup lang="ts">
import { ListOrdered } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { ref } from 'vue'
import WorkingDialog from './WorkingDialog.vue'

const open = ref(false)
</script>

<template>
  <AppButton :icon="ListOrdered" @click="open = true">{{ t('working.show') }}</AppButton>
  <WorkingDialog v-model:open="open" />
</template>
