export default function MainLayout({ children }) {
  return <main>{children}</main>
}
