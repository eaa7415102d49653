const { readdirSync: list } = require('node:fs')

console.log(list('pages').length)
