// The command loads a few chunks in less than half the time of its hundreds of modules. Packages stay outside.
import { chmodSync } from 'node:fs'
import { build } from 'rolldown'

const ENTRIES = ['bin/pages-to-app', 'transforms/abort/standalone']

await build({
  input: {
    ...Object.fromEntries(ENTRIES.map((name) => [name, `./${name}.ts`])),
    // This is started by its path, from the chunks beside it.
    'chunks/janitor': './lib/verify/system/janitor.ts',
  },
  platform: 'node',
  external: /^[^./](?!:)/,
  output: { dir: 'dist', cleanDir: true, chunkFileNames: 'chunks/[name].js' },
})
chmodSync('dist/bin/pages-to-app.js', 0o755)
