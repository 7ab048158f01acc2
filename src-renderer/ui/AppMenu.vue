<script setup lang="ts">
import { Check } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'

export interface MenuItem {
  readonly label: string
  readonly icon?: Component
  /** Set on items that are choices. */
  readonly checked?: boolean
  readonly disabled?: boolean
  readonly danger?: boolean
  /** Starts a new group. */
  readonly divided?: boolean
  run(): unknown
}

/** The slot holds the button that opens the menu. */
defineProps<{ items: readonly MenuItem[] }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="popup" align="start" :side-offset="4" :collision-padding="8">
        <template v-for="item in items" :key="item.label">
          <DropdownMenuSeparator v-if="item.divided" class="divider" />
          <DropdownMenuItem :disabled="item.disabled" as-child @select="item.run()">
            <div
              class="option"
              :class="{ danger: item.danger }"
              v-bind="item.checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': item.checked }"
            >
              <component :is="item.icon" v-if="item.icon" :size="16" aria-hidden="true" />
              <span class="grow">{{ item.label }}</span>
              <Check v-if="item.checked" :size="16" aria-hidden="true" />
            </div>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.divider {
  height: 1px;
  margin: 5px 0;
  background: var(--line);
}
.option {
  min-width: 180px;
}
</style>
