import './style.css'

export const runtime = 'edge'
export const maxDuration = 5

export default async function Private({ name }) {
  const { default: text } = await import(`../../texts/${name}.js`)
  return <a href={new URL('../../texts/en.js', import.meta.url).pathname}>{text + require('../../texts/en.js')}</a>
}
