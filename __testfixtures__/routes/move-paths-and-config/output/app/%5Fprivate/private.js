import './style.css'

export default async function Private({ name }) {
  const { default: text } = await import(`../../texts/${name}.js`)
  return <a href={new URL('../../texts/en.js', import.meta.url).pathname}>{text + require('../../texts/en.js')}</a>
}
