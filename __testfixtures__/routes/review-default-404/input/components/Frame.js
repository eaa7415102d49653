export default function Frame({ children }) {
  return <main>{children}</main>
}
