<script setup lang="ts">
import type { Message } from '@locales'
import { useApp } from '@renderer/api/app'
import { computed, watch } from 'vue'

/** Tells what an edit about something else, such as deleting a person, did to the rules. */
defineOptions({ name: 'RuleNotices' })
const app = useApp()
const notice = computed((): Message | undefined => {
  const [note, ...others] = app.status?.lastChange?.ruleNotes ?? []
  return note && others.length > 0 ? { code: 'rule.note.several', params: { note, count: others.length } } : note
})

watch(
  () => JSON.stringify(notice.value),
  () => {
    // After the next change it may no longer be true, or may name someone who has been erased.
    for (const { id, message } of app.notices) if (message.code.startsWith('rule.note.')) app.dismiss(id)
    if (notice.value) app.report(notice.value, 'warning')
  },
)
</script>

<template><slot /></template>
