import { api } from '../session'

const Page = () => <p>Page</p>
Page.getInitialProps = ({ req }) => ({ token: req ? null : api.token() })
export default Page
