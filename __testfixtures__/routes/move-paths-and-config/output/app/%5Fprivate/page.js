import Private from './private'

export const runtime = 'edge'
export const maxDuration = 5

export default function Page() {
  return <Private />
}
