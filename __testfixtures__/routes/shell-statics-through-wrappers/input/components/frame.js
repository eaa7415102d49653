export default function Frame({ children, title }) {
  return <main title={title}>{children}</main>
}
