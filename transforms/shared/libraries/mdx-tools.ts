import type { Library } from './library.js'

export const mdxTools: Library[] = [
  { packages: ['mdx-bundler'], unbundled: ['esbuild'] },
  { packages: ['rehype-preset-minify'], unbundled: ['uglify-js'] },
]
