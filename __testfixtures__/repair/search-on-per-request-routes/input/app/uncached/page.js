import Term from './term'

const MODE = 'no-store'

export default async function Stock() {
  await fetch('https://example.com/stock', { cache: MODE })
  return <Term />
}
