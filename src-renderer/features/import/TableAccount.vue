<script setup lang="ts">
import type { TableView } from '@main/app/import/preview'
import { t, words } from '@renderer/api/words'
import { computed } from 'vue'

/** Which columns became what, and which were left out. */
const props = defineProps<{ account: TableView['account'] }>()
const read = computed(() =>
  props.account.filter(({ why }) => !why).map(({ label, columns }) => ({ label: words.say(label), columns })),
)
const leftOut = computed(() =>
  props.account.flatMap(({ why, columns }) => (why ? `${columns} (${t(`import.leftOut.${why}`)})` : [])),
)
</script>

<template>
  <div class="account">
    <p>
      <template v-for="{ label, columns } in read" :key="label">
        <strong>{{ label }}{{ label === columns ? '.' : ':' }}</strong>
        {{ label === columns ? '' : `${columns}. ` }}
      </template>
    </p>
    <p v-if="leftOut.length > 0" class="muted">
      <strong>{{ t('import.account.leftOut') }}:</strong> {{ leftOut.join('; ') }}.
    </p>
  </div>
</template>

<style scoped>
.account {
  display: grid;
  gap: 4px;
  overflow-wrap: anywhere;
}
</style>
