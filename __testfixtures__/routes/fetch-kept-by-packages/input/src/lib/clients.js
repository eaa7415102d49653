import { createClient } from '@supabase/supabase-js'
import createApi from 'openapi-fetch'

const { URL, KEY } = process.env

export const database = createClient(URL, KEY)
export const admin = createClient(URL, KEY, {
  auth: { persistSession: false },
  global: { headers: { role: 'admin' } },
})
export const api = createApi({ baseUrl: URL })
export const unused = createApi({ baseUrl: URL })
