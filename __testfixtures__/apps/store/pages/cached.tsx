import { useSeen, wrapper } from '../lib/store'

// Setting a header keeps it under pages/.
export const getServerSideProps = wrapper.getServerSideProps((store) => async ({ query, res }) => {
  res.setHeader('Set-Cookie', 'seen=1')
  store.dispatch({ type: 'see', name: query.name ?? 'yew' })
  return { props: { title: 'Cached' } }
})

export default function Cached(props: { title: string }) {
  return <h1>{`${Object.values(props).join()} has ${useSeen()}`}</h1>
}
