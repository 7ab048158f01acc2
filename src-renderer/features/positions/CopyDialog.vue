<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import type { PositionCopy } from '@main/app/positions/copies'
import { LIMITS } from '@main/domain/constants'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { includes } from '@renderer/ui/sorting'
import { useFileDialog } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import { useCopying } from './copies'
import CopyChoices from './CopyChoices.vue'

const emit = defineEmits<{ close: []; added: [ids: number[]] }>()
const SHOWN = 60
const app = useApp()
const { chosen, fault, add } = useCopying((ids) => emit('added', ids))
const source = shallowRef<{ name: string; copies: PositionCopy[] } | null>(null)
const search = ref('')
const found = computed(() =>
  (source.value?.copies ?? []).filter(({ name, department }) => includes(search.value, name, department)),
)

async function read(file: File): Promise<void> {
  source.value = fault.value = null
  chosen.value = []
  search.value = ''
  if (file.size > LIMITS.fileMegabytes * 2 ** 20) {
    fault.value = { code: 'limit.fileMegabytes', params: { limit: LIMITS.fileMegabytes } }
    return
  }
  const reply = await app.send('positions.inFile', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })
  if (reply.ok) source.value = { name: file.name, copies: reply.value }
  else fault.value = reply.error
}

const picker = useFileDialog({ accept: '.rolecast', multiple: false, reset: true })
picker.onChange((files) => files?.[0] && read(files[0]))
</script>

<template>
  <AppDialog
    open
    :width="680"
    :title="t('positions.copy')"
    :description="t('positions.copy.text')"
    @update:open="emit('close')"
    @submit="add"
  >
    <div class="row wrap">
      <AppButton :kind="source ? 'plain' : 'primary'" :icon="FolderOpen" @click="picker.open()">
        {{ t('positions.copy.choose') }}
      </AppButton>
      <span class="grow clip muted">{{ source?.name }}</span>
    </div>
    <p v-if="source?.copies.length === 0" class="callout warn">{{ t('positions.copy.none') }}</p>
    <template v-else-if="source">
      <div class="row wrap">
        <SearchBox v-model="search" :label="t('positions.search')" />
        <button type="button" class="link" @click="chosen = [...new Set([...chosen, ...found])]">
          {{ t('positions.copy.all', { count: found.length }) }}
        </button>
      </div>
      <CopyChoices v-model="chosen" :copies="found.slice(0, SHOWN)" />
      <p v-if="found.length === 0" class="muted">{{ t('list.noMatch') }}</p>
      <p v-if="found.length > SHOWN" class="muted">{{ t('list.more', { count: found.length - SHOWN }) }}</p>
    </template>
    <template #actions>
      <p v-if="fault" class="danger grow" role="alert">{{ sayFault(fault) }}</p>
      <AppButton @click="emit('close')">{{ t('action.cancel') }}</AppButton>
      <AppButton type="submit" kind="primary" :disabled="chosen.length === 0">
        {{ t('positions.addChosen', { count: chosen.length }) }}
      </AppButton>
    </template>
  </AppDialog>
</template>
