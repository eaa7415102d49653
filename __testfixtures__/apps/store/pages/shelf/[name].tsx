import { useSeen, wrapper } from '../../lib/store'

export const getStaticPaths = () => ({ paths: ['/shelf/top'], fallback: false })

export const getStaticProps = wrapper.getStaticProps((store) => ({ params }) => {
  store.dispatch({ type: 'see', name: params?.name })
  return { props: {}, revalidate: 60 }
})

export default function Shelf() {
  return <h1>{`Shelf has ${useSeen()}`}</h1>
}
