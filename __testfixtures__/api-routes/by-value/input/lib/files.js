import fs from 'node:fs'

export const open = (name) => fs.createReadStream(name)
