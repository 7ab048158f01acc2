// CommonJS, so that Node itself loads the built main, as Electron's Node would, and the test runner rewrites nothing.
const { registerHooks } = process.getBuiltinModule('node:module')
const { pathToFileURL } = process.getBuiltinModule('node:url')

let run = 0

// The real `electron` package would start to download its runtime.
registerHooks({
  resolve(specifier, context, next) {
    if (specifier !== 'electron') return next(specifier, context)
    const source = `export const { ${Object.keys(globalThis.electronDouble)} } = globalThis.electronDouble // ${run}`
    return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
  },
})

/** Runs a fresh copy of the main module at `path`, with `api` as Electron. */
module.exports = (path, api) => {
  globalThis.electronDouble = api
  return import(`${pathToFileURL(path)}?run=${++run}`)
}
