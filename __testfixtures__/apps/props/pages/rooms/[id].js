import { useWord } from '../../components/Words'

export async function getServerSideProps({ params, query }) {
  await new Promise((resolve) => setTimeout(resolve, 30))
  if (params.id === 'old') return { redirect: { destination: '/rooms/2', permanent: false } }
  if (params.id === 'gone') return { notFound: true }
  const name = `${query.view ?? 'room'}${params.id}`
  return { props: { name, banner: `In ${name}`, words: { [name]: name } } }
}

export default function Room({ name }) {
  return (
    <main style={{ height: 3000 }}>
      <h1>{useWord(name)}</h1>
      <input />
    </main>
  )
}
