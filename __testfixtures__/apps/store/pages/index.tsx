import { useSeen, wrapper } from '../lib/store'

export const getServerSideProps = wrapper.getServerSideProps((store) => async ({ query }) => {
  if (query.name === 'gone') return { notFound: true }
  store.dispatch({ type: 'see', name: query.name ?? 'oak' })
  return { props: { title: 'Tree' } }
})

export default function Tree(props: { title: string }) {
  return <h1>{`${Object.values(props).join()} has ${useSeen()}`}</h1>
}
