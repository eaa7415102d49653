// A program of its own. Each line of its input lists the leftovers, and the input ends when its parent does.
import { createInterface } from 'node:readline'
import { sweep, type Leftovers } from './leftovers.js'

let latest: string | undefined
for await (const line of createInterface({ input: process.stdin })) latest = line
if (latest) sweep(JSON.parse(latest) as Leftovers)
