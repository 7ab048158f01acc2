<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { typedNumber } from '@renderer/ui/numbers'
import { computed, ref, shallowRef, watch } from 'vue'
import { editableValue, type ListedField } from './store'

/** Makes a trait whose levels follow a number field. */
const { field } = defineProps<{ field: ListedField }>()
const app = useApp()
const form = ref<{ name: string; bottom: string; top: string } | null>(null)
const fault = shallowRef<Fault | null>(null)
const traitExists = computed(() => fault.value?.code === 'error.traitExists')
watch(form, () => (fault.value = null), { deep: true })

function start(): void {
  const { name, scale, trait } = field
  form.value = { name: trait ?? name, bottom: editableValue(scale?.bottom ?? 0), top: editableValue(scale?.top) }
}

async function save(replace: boolean): Promise<void> {
  const { name, ...typed } = form.value!
  const [bottom, top] = [typedNumber(typed.bottom), typedNumber(typed.top)]
  fault.value = Number.isNaN(top - bottom)
    ? { code: 'error.fieldScale' }
    : await app.attempt('fields.makeTrait', { id: field.id, name, bottom, top, replace })
  if (!fault.value) form.value = null
}
</script>

<template>
  <div v-if="form" class="form stack">
    <div class="inputs row wrap">
      <label v-for="part in ['name', 'bottom', 'top'] as const" :key="part" :class="part">
        <span class="muted small">{{ t(`fields.trait.${part}`) }}</span>
        <input v-model="form[part]" autocomplete="off" @keydown.enter.prevent="save(false)" />
      </label>
      <AppButton kind="primary" @click="save(traitExists)">
        {{ t(traitExists ? 'fields.trait.replace' : 'fields.trait.save') }}
      </AppButton>
      <AppButton @click="form = null">{{ t('action.cancel') }}</AppButton>
    </div>
    <p v-if="fault" class="danger small" role="alert">{{ sayFault(fault) }}</p>
    <p class="muted small">{{ t('fields.trait.hint') }}</p>
  </div>
  <p v-else class="row wrap small">
    <span v-if="field.scale">
      {{
        t(field.scale.top > field.scale.bottom ? 'fields.trait.rising' : 'fields.trait.falling', {
          ...field.scale,
          trait: field.trait ?? '',
        })
      }}
    </span>
    <button type="button" class="link" @click="start">
      {{ t(field.scale ? 'fields.trait.change' : 'fields.trait.make') }}
    </button>
    <button v-if="field.scale" type="button" class="link" @click="app.run('fields.unlinkTrait', { id: field.id })">
      {{ t('fields.trait.unlink') }}
    </button>
  </p>
</template>

<style scoped>
.form {
  margin-top: 8px;
}
.inputs {
  align-items: end;
}
label {
  display: grid;
  width: 110px;
}
.name {
  flex: 1 1 150px;
}
</style>
