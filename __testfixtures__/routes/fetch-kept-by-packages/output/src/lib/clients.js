import { createClient } from '@supabase/supabase-js'
import createApi from 'openapi-fetch'

const { URL, KEY } = process.env

export const database = createClient(URL, KEY, {
  global: { fetch: (...args) => fetch(...args) },
})
export const admin = createClient(URL, KEY, {
  auth: { persistSession: false },
  global: { fetch: (...args) => fetch(...args), headers: { role: 'admin' } },
})
export const api = createApi({
  fetch: (...args) => fetch(...args),
  baseUrl: URL,
})
export const unused = createApi({ baseUrl: URL })
