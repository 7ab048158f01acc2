import { catalogue, translator, type Message } from '@locales'
import { z } from 'zod'

const english = { messages: catalogue('en'), words: translator('en') }

/** Whether a message from a file is one that this version can put into words. */
export function isMessage(value: unknown): value is Message {
  try {
    const message = value as Message
    return Object.hasOwn(english.messages, message.code) && english.words.say(message) !== ''
  } catch {
    return false
  }
}

export const messageSchema = z.custom<Message>(isMessage)
