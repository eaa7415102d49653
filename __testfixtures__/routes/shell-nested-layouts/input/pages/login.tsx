import type { NextPageWithLayout } from './_app'

const Login: NextPageWithLayout = () => <p>Login</p>

Login.getLayout = (page) => page

export default Login
