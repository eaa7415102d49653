import App from 'next/app'
import '../lib/require-login'

export default App
