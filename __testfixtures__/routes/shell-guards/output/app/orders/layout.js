import { Auth } from '../../components/auth'

export default function AuthLayout({ children }) {
  return <Auth>{children}</Auth>
}
