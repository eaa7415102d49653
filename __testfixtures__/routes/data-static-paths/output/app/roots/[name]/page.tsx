import { pathsFor } from '../../../shelf'
import { loadStaticParams } from '../../../lib/app-router/static-paths'

export const dynamicParams = false

const getStaticPaths = pathsFor('roots')

export default function Tree() {
  return <p>A tree</p>
}

export function generateStaticParams() {
  return loadStaticParams(getStaticPaths, '/roots/[name]')
}
