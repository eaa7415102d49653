// Reads and parses the files that standard input lists, and keeps nothing.
import { readFileSync } from 'node:fs'
import { parseWithBabel } from '../../lib/source/parse.js'

for (const path of readFileSync(0, 'utf8').trim().split('\n')) parseWithBabel(path, readFileSync(path, 'utf8'))
