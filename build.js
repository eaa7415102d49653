// The command loads a few chunks in less than half the time of its hundreds of modules. Packages stay outside.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs'
import { build } from 'rolldown'

/** The transforms that the stock jscodeshift runner can load. */
const STANDALONE = ['router', 'query', 'events', 'abort']

await build({
  input: {
    'bin/pages-to-app': './bin/pages-to-app.ts',
    ...Object.fromEntries(STANDALONE.map((name) => [`chunks/${name}-entry`, `./transforms/${name}/standalone.ts`])),
    // This is started by its path, from the chunks beside it.
    'chunks/janitor': './lib/verify/system/janitor.ts',
  },
  platform: 'node',
  external: /^[^./](?!:)/,
  output: { dir: 'dist', cleanDir: true, chunkFileNames: 'chunks/[name].js' },
})
chmodSync('dist/bin/pages-to-app.js', 0o755)

// Without `--no-babel`, the runner compiles all that it requires to CommonJS, which breaks an ES module. So what it
// requires is CommonJS already, and reaches the transform by `import()`.
for (const name of STANDALONE) {
  const text = `module.exports = async (...args) => (await import('../../chunks/${name}-entry.js')).default(...args)\n`
  mkdirSync(`dist/transforms/${name}`, { recursive: true })
  writeFileSync(`dist/transforms/${name}/standalone.js`, text)
}
writeFileSync('dist/transforms/package.json', '{ "type": "commonjs" }\n')
