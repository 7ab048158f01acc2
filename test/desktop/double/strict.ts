/** Using anything that the double lacks is an error, not `undefined`. */
export const strict = (name, object) =>
  new Proxy(object, {
    get(target, key, receiver) {
      if (typeof key === 'symbol' || key === 'then' || key in target) return Reflect.get(target, key, receiver)
      throw new Error(`The Electron double has no ${name}.${key}`)
    },
  })
