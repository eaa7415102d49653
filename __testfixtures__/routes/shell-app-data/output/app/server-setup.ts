import { client } from '../lib/client'

client.base = 'depot:'
