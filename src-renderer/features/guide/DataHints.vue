<script setup lang="ts">
import { Lightbulb } from '@lucide/vue'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import AppDialog from '@renderer/ui/AppDialog.vue'
import NoteChip from '@renderer/ui/NoteChip.vue'
import { ref } from 'vue'
import { RouterLink } from 'vue-router'

const hints = useQuery('hints.list', () => ({}), { lowPriority: true })
const open = ref(false)
</script>

<template>
  <template v-if="hints?.rows[0]">
    <NoteChip warn :icon="Lightbulb" @click="open = true">{{ t('hints.count', { count: hints.count }) }}</NoteChip>
    <AppDialog v-model:open="open" :title="t('hints.title')" :description="t('hints.text')" :width="640">
      <ul>
        <li v-for="({ message, screen, id }, at) in hints.rows" :key="at" class="row">
          <span class="grow">{{ words.say(message) }}</span>
          <RouterLink :to="`/${screen}/${id}${message.code === 'hints.unweighed' ? '?weigh' : ''}`">{{
            t('hints.open')
          }}</RouterLink>
        </li>
      </ul>
      <p v-if="hints.count > hints.rows.length" class="muted">
        {{ t('list.more', { count: hints.count - hints.rows.length }) }}
      </p>
    </AppDialog>
  </template>
</template>

<style scoped>
li {
  gap: 16px;
  padding: 8px 0;
  border-top: 1px solid var(--line);
}
</style>
