import { readFile } from 'node:fs/promises'

export const readFlags = async () => JSON.parse(await readFile('flags.json', 'utf8'))
