import type { GetStaticPaths } from 'next'

const NAMES = ['oak', 'ash tree']

export const treePaths = () => NAMES.map((name) => ({ params: { name } }))

export const getStaticPaths: GetStaticPaths = () => ({ paths: ['/barks/oak'], fallback: 'blocking' })

export const pathsFor = (folder: string) => () => ({ paths: [`/${folder}/oak`], fallback: false })
