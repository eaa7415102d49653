import createMDX from '@next/mdx'

export default createMDX({ extension: /\.mdx?$/ })({ pageExtensions: ['js', 'md', 'mdx'] })
