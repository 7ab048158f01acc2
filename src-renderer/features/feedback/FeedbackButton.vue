<script setup lang="ts">
import { MessageSquareText } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { ref } from 'vue'
import FeedbackDialog from './FeedbackDialog.vue'

/** Opens the pages of an approved plan, or of today's. With a `label`, the button is only an icon. */
const { approvalId = null } = defineProps<{ approvalId?: number | null; candidateId?: number; label?: string }>()
const open = ref(false)
</script>

<template>
  <AppButton v-if="label" kind="quiet" :icon="MessageSquareText" :label @click="open = true" />
  <AppButton v-else kind="quiet" :icon="MessageSquareText" @click="open = true">{{ t('feedback.open') }}</AppButton>
  <FeedbackDialog v-if="open" v-model:open="open" :approval-id :candidate-id />
</template>
