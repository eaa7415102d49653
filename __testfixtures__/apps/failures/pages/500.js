import { readFile } from 'node:fs/promises'

export async function getStaticProps() {
  return { props: { apology: (await readFile('apology.txt', 'utf8')).trim() } }
}

export default function Failed({ apology }) {
  return <h1>{apology}</h1>
}
