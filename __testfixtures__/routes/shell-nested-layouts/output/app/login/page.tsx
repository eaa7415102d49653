const Login = () => <p>Login</p>

export default Login
