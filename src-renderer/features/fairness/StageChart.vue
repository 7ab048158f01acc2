<script setup lang="ts">
import { Flag } from '@lucide/vue'
import type { StageText } from '@main/domain/fairness/wording'
import { t, words } from '@renderer/api/words'

defineProps<{ stage: StageText }>()
</script>

<template>
  <div class="stack">
    <table class="table" :aria-label="stage.title">
      <thead>
        <tr>
          <th scope="col" class="title">{{ stage.title }}</th>
          <th scope="col" class="people figure">{{ t('fairness.column.people') }}</th>
          <th scope="col">{{ t('fairness.column.rate') }}</th>
          <th scope="col" class="ratio figure">{{ t('fairness.column.ratio') }}</th>
          <th scope="col" class="p figure">{{ t('fairness.column.p') }}</th>
          <th scope="col" class="remark">{{ t('fairness.column.remark') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ group, passed, people, ratio, p, flagged, remark } in stage.lines" :key="group">
          <th scope="row">{{ group }}</th>
          <td class="figure">{{ t('fairness.count', { passed, people }) }}</td>
          <td>
            <div class="row">
              <span class="track grow" aria-hidden="true">
                <span class="rate" :class="{ flagged }" :style="{ width: `${(100 * passed) / people}%` }" />
                <span class="threshold" :style="{ left: `${100 * stage.threshold}%` }" />
              </span>
              <span class="percent figure">{{ words.percent(passed / people, 0) }}</span>
            </div>
          </td>
          <td class="figure">{{ ratio }}</td>
          <td class="figure muted">{{ p }}</td>
          <td>
            <span v-if="flagged" class="badge warn"><Flag :size="12" aria-hidden="true" />{{ remark }}</span>
            <span v-else class="muted small">{{ remark }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-for="finding in stage.findings" :key="finding">{{ finding }}</p>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}
.table thead .title {
  width: 22%;
  color: var(--text);
  font-size: inherit;
}
.people {
  width: 15%;
}
.ratio {
  width: 13%;
}
.p {
  width: 10%;
}
.remark {
  width: 18%;
}
.track {
  position: relative;
  height: 12px;
  border-radius: 3px;
  background: var(--line);
}
.rate {
  display: block;
  height: 100%;
  border-radius: 3px;
  background: var(--bar);
}
.flagged {
  background: var(--warn);
}
.threshold {
  position: absolute;
  inset-block: -4px;
  width: 2px;
  background: var(--text);
}
.percent {
  width: 42px;
}
</style>
