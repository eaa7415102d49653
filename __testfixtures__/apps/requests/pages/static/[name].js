import { count } from '../../lib/counter'

const OFTEN = { next: { revalidate: 2 } }

export async function getStaticPaths() {
  return { paths: [`/static/built-${await count('paths', OFTEN)}`], fallback: 'blocking' }
}

export async function getStaticProps({ params }) {
  return { props: { text: [await count(params.name, OFTEN), await count(params.name, OFTEN)].join() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
