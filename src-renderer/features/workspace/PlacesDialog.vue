<script setup lang="ts">
import { Check, Copy } from '@lucide/vue'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { useCopy } from '@renderer/ui/clipboard'

const open = defineModel<boolean>('open', { required: true })
const places = useQuery('backups.places', () => (open.value ? {} : null))
const { copy, copied } = useCopy()
</script>

<template>
  <AppDialog v-model:open="open" :title="t('places.title')" :description="t('places.text')" :width="620">
    <section v-for="(path, place) in places" :key="place" class="stack">
      <div>
        <strong>{{ t(`places.${place}`) }}</strong>
        <p class="muted small">{{ t(`places.${place}.text`) }}</p>
      </div>
      <div class="place row">
        <span class="grow small">{{ path }}</span>
        <AppButton
          kind="quiet"
          :icon="copied === path ? Check : Copy"
          :label="t('places.copy', { what: t(`places.${place}`) })"
          @click="copy(path)"
        />
      </div>
    </section>
  </AppDialog>
</template>

<style scoped>
.place {
  padding: 3px 3px 3px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
}
.place span {
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
