export function Providers({ children }) {
  return (
    <>
      <nav>Admin</nav>
      {children}
    </>
  )
}
