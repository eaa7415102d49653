export default function Frame({ title, children }) {
  return (
    <main title={title}>
      <nav>Menu</nav>
      {children}
    </main>
  )
}
