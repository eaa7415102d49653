const { globSync } = require('glob')

console.log(globSync('pages/*.js'))
