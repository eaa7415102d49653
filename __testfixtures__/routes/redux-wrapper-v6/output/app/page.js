import Home from '../components/home'
import { wrapper } from '../store'
import { propsFrom } from '../lib/app-router/data-result'
import { getSession } from '../lib/app-router/next-auth-session'
import { HydrateStore } from '../lib/app-router/redux-store'
import { takeState } from '../lib/app-router/redux-wrapper'

const getServerSideProps = wrapper.getServerSideProps(
  async ({ req, store }) => {
    if (!(await getSession({ req }))) return { notFound: true }
    store.dispatch({ type: 'sighted' })
  },
)

function Index() {
  return <Home />
}

export default async function Page() {
  const loaded = await propsFrom(getServerSideProps)
  const { state, pageProps } = takeState(loaded)
  return (
    <HydrateStore state={state}>
      <Index {...pageProps} />
    </HydrateStore>
  )
}
