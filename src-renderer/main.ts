import '@fontsource-variable/inter'
import './ui/tokens.css'
import './ui/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { reportPageError, watchPageErrors } from './api/page-errors'
import AppShell from './shell/AppShell.vue'
import { router } from './shell/router'

const app = createApp(AppShell).use(createPinia()).use(router)
app.config.errorHandler = (error) => {
  console.error(error)
  reportPageError(error)
}
watchPageErrors()
app.mount('#app')
