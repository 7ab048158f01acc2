import { Encrypter } from 'age-encryption'

/** An age file whose password is quick to check. */
export function quicklyEncrypted(bytes, password) {
  const encrypter = new Encrypter()
  encrypter.setPassphrase(password)
  encrypter.setScryptWorkFactor(2)
  return encrypter.encrypt(bytes)
}
