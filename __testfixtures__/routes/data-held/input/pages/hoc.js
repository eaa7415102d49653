import { withApollo } from 'next-apollo'

const Page = () => <p>Page</p>
Page.getInitialProps = () => ({ ready: true })
export default withApollo(Page)
