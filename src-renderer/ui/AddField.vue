<script setup lang="ts">
import { Plus } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { sayFault, t } from '@renderer/api/words'
import { onMounted, ref, shallowRef, useId, useTemplateRef } from 'vue'
import AppButton from './AppButton.vue'

/** Adds a name on each Enter and empties itself for the next. A refused name is put back, with its error. */
const props = defineProps<{ label: string; focused?: boolean; add: (name: string) => Promise<Fault | null> }>()
const id = useId()
const text = ref('')
const fault = shallowRef<Fault | null>(null)
const input = useTemplateRef('input')
const focus = (): void => input.value?.focus()
onMounted(() => props.focused && focus())
defineExpose({ focus })

async function submit(): Promise<void> {
  const name = text.value
  text.value = ''
  fault.value = await props.add(name)
  if (fault.value && text.value === '') text.value = name
}
</script>

<template>
  <form class="add" @submit.prevent="submit">
    <div class="row">
      <input
        ref="input"
        v-model="text"
        class="grow"
        :aria-label="label"
        :placeholder="label"
        :aria-invalid="fault !== null"
        :aria-describedby="fault ? id : undefined"
        autocomplete="off"
        data-one-name
        @input="fault = null"
      />
      <AppButton type="submit" kind="primary" :icon="Plus" :label="t('action.add')" />
    </div>
    <p v-if="fault" :id class="danger small" role="alert">{{ sayFault(fault) }}</p>
  </form>
</template>

<style scoped>
.add {
  width: 280px;
  max-width: 100%;
}
</style>
