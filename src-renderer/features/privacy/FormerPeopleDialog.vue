<script setup lang="ts">
import { Download } from '@lucide/vue'
import type { FormerPerson } from '@main/storage/privacy/find-person'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { computed, ref, shallowRef, watch } from 'vue'
import EraseDialog from './EraseDialog.vue'
import PersonExportMenu from './PersonExportMenu.vue'

const LISTED = 50

const open = defineModel<boolean>('open', { required: true })
const search = ref('')
const erasing = shallowRef<FormerPerson | null>(null)
const people = useQuery('privacy.formerPeople', () => (open.value ? {} : null))
watch(open, () => (search.value = ''))

// Searched here, because finding these people means reading every backup.
const folded = (text: string): string => text.toLowerCase().replaceAll('ё', 'е')
const found = computed(() => {
  const wanted = folded(search.value).split(/\s+/)
  const matches = ({ name, externalId }: FormerPerson): boolean =>
    wanted.every((word) => folded(`${name} ${externalId}`).includes(word))
  return people.value?.filter(matches) ?? []
})
</script>

<template>
  <AppDialog
    :open="open && !erasing"
    :title="t('privacy.former')"
    :description="t('privacy.former.text')"
    :width="600"
    @update:open="open = $event"
  >
    <p v-if="!people" class="muted">{{ t('progress.searching') }}</p>
    <p v-else-if="people.length === 0" class="callout">{{ t('privacy.former.none') }}</p>
    <template v-else>
      <SearchBox v-model="search" :label="t('privacy.former.search')" />
      <p v-if="found.length === 0" class="muted">{{ t('privacy.former.noMatch') }}</p>
      <ul v-else>
        <li v-for="person in found.slice(0, LISTED)" :key="person.id" class="row">
          <div class="grow">
            <strong>{{ person.name }}</strong> <span class="muted">{{ person.externalId }}</span>
            <p class="muted small">
              {{
                t('privacy.heldIn', { places: words.list(person.heldIn.map((place) => t(`privacy.heldIn.${place}`))) })
              }}
            </p>
          </div>
          <PersonExportMenu :candidate-id="person.id">
            <AppButton kind="quiet" :icon="Download" :label="`${t('privacy.export')}: ${person.name}`" />
          </PersonExportMenu>
          <AppButton
            kind="danger"
            :aria-label="`${t('privacy.former.erase')} ${person.name}`"
            @click="erasing = person"
          >
            {{ t('privacy.former.erase') }}
          </AppButton>
        </li>
      </ul>
      <p v-if="found.length > LISTED" class="muted">{{ t('list.more', { count: found.length - LISTED }) }}</p>
    </template>
  </AppDialog>
  <EraseDialog v-if="erasing" open :candidate-id="erasing.id" :name="erasing.name" @update:open="erasing = null" />
</template>

<style scoped>
li {
  padding: 8px 0;
  border-top: 1px solid var(--line);
}
</style>
