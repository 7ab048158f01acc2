<script setup lang="ts">
import { Anchor, ListOrdered } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import NoteChip from '@renderer/ui/NoteChip.vue'

defineEmits<{ show: [view: 'moves' | 'wishes'] }>()
const app = useApp()
</script>

<template>
  <NoteChip v-if="app.workspace?.round.offers.wishes" :icon="ListOrdered" @click="$emit('show', 'wishes')">
    {{ t('note.wishes') }}
  </NoteChip>
  <NoteChip v-if="app.workspace?.round.offers.staying" :icon="Anchor" @click="$emit('show', 'moves')">
    {{ t('note.staying') }}
  </NoteChip>
</template>
