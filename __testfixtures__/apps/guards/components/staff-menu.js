export default function StaffMenu({ children }) {
  return (
    <>
      <nav>hidden-menu</nav>
      {children}
    </>
  )
}
