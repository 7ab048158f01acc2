import '@fontsource-variable/inter'
import './ui/tokens.css'
import './ui/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { useApp } from './api/app'
import AppShell from './shell/AppShell.vue'
import { router } from './shell/router'

const app = createApp(AppShell).use(createPinia()).use(router)
app.config.errorHandler = (error) => {
  console.error(error)
  useApp().report({ code: 'error.unexpected', params: { detail: String(error) } })
}
app.mount('#app')
