import { globby as findFiles } from 'globby'

console.log(await findFiles('pages/**/*.js'))
