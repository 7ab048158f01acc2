<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { onMounted, shallowRef } from 'vue'
import { useCopying } from './copies'
import CopyChoices from './CopyChoices.vue'

const emit = defineEmits<{ close: []; added: [ids: number[]] }>()
const app = useApp()
const { chosen, fault, add } = useCopying((ids) => emit('added', ids))
const templates = shallowRef<Result<'positions.templates'>>()
onMounted(async () => (templates.value = await app.run('positions.templates', {})))
</script>

<template>
  <AppDialog
    v-if="templates"
    open
    :width="880"
    :title="t('positions.templates')"
    :description="t('positions.templates.text')"
    @update:open="emit('close')"
    @submit="add"
  >
    <CopyChoices v-model="chosen" :copies="templates.starters" />
    <h3>{{ t('positions.templates.classic') }}</h3>
    <CopyChoices v-model="chosen" :copies="templates.classic" />
    <template #actions>
      <p v-if="fault" class="danger grow" role="alert">{{ sayFault(fault) }}</p>
      <AppButton @click="emit('close')">{{ t('action.cancel') }}</AppButton>
      <AppButton type="submit" kind="primary" :disabled="chosen.length === 0">
        {{ t('positions.addChosen', { count: chosen.length }) }}
      </AppButton>
    </template>
  </AppDialog>
</template>
