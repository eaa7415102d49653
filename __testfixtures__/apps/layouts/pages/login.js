const Login = () => <h1>Login</h1>

export default Object.assign(Login, { getLayout: (page) => page, theme: 'dark' })
