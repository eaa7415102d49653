import { PageStatus } from '../lib/app-router/page-status'

export default function Layout({ children }) {
  return <html><body>{children}<PageStatus /></body></html>
}
