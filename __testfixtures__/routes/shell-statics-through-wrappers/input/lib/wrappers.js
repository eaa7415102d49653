import hoistStatics from 'hoist-non-react-statics'
import Frame from '../components/frame'

export function withTitle(Page, { title }) {
  Page.getLayout = (page) => <Frame title={title}>{page}</Frame>
  return Page
}

export function withHoisted(Page) {
  const Wrapped = (props) => <Page {...props} />
  hoistStatics(Wrapped, Page)
  return Wrapped
}

export function withForwarded(Page) {
  const Wrapped = (props) => <Page {...props} />
  Wrapped.getLayout = Page.getLayout
  return Wrapped
}

export function addFrame(Page) {
  Page.getLayout = (page) => <Frame>{page}</Frame>
}
