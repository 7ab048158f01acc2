<script setup lang="ts">
import { MAX_LEVEL } from '@main/domain/constants'
import type { FeedbackPage } from '@main/domain/feedback/wording'
import FitBar from '@renderer/ui/FitBar.vue'

defineProps<{ page: FeedbackPage }>()
</script>

<template>
  <article class="stack">
    <header>
      <h3 class="title">{{ page.title }}</h3>
      <p class="muted small">{{ page.subtitle }}</p>
    </header>
    <p>{{ page.outcome }}</p>
    <template v-for="{ heading, paragraphs, lists } in page.sections" :key="heading">
      <h4>{{ heading }}</h4>
      <p v-for="text in paragraphs" :key="text">{{ text }}</p>
      <div v-for="{ title, lines } in lists" :key="title">
        <strong v-if="title" class="small">{{ title }}</strong>
        <ul>
          <li v-for="{ trait, level, text } in lines" :key="trait">
            <span>{{ trait }}</span>
            <FitBar :share="level / MAX_LEVEL" />
            <span class="muted small">{{ text }}</span>
          </li>
        </ul>
      </div>
    </template>
    <p class="closing muted small">{{ page.closing }}</p>
  </article>
</template>

<style scoped>
.title {
  color: var(--text);
  font-size: 19px;
}
h4 {
  margin: 10px 0 0;
  color: var(--accent-text);
  font-size: 15px;
  font-weight: 600;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
  align-items: center;
  gap: 12px;
  min-height: 24px;
}
.closing {
  margin-top: 10px;
}
</style>
