import { wrapper } from '../store'

export default function Index() {
  return <p>Hello</p>
}

Index.getInitialProps = wrapper.getInitialPageProps((store) => () => store.getState())
