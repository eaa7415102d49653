import App from './app'

export default function Layout({ children }) {
  return <App>{children}</App>
}
