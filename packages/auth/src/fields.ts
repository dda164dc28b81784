import { z } from '@atomicjs/core'
import { rule } from '@atomicjs/database'
import { MAX_PASSWORD_BYTES } from './passwords/password-hasher.ts'

const CONTROL = /\p{Cc}/u
const NO_CONTROLS = 'Leave out line breaks and control characters.'

/** The one spelling in which addresses are stored and looked up. */
export function normalizeEmail(email: string): string {
  return email.trim().toLowerCase()
}

/** Judged by the models' rule, so that the model of a user takes every address that passes here. */
export function emailField(): z.ZodType<string> {
  const valid = rule.email()
  return z
    .string()
    .trim()
    .min(1, { abort: true })
    .transform(normalizeEmail)
    .refine((email) => valid.test(email, { field: 'email', data: {} }), valid.message)
}

export function nameField(): z.ZodType<string> {
  return z
    .string()
    .trim()
    .min(1)
    .max(100)
    .refine((name) => !CONTROL.test(name), NO_CONTROLS)
}

export function newPasswordField(minLength: number): z.ZodType<string> {
  return z
    .string()
    .min(minLength)
    .refine((password) => !CONTROL.test(password), NO_CONTROLS)
    .refine((password) => Buffer.byteLength(password) <= MAX_PASSWORD_BYTES, {
      message: 'Use at most {max} bytes. Accented and non-Latin letters take two or more each.',
      params: { max: MAX_PASSWORD_BYTES },
    })
}
