import { connection } from 'next/server'
import { NavbarLinks } from './NavbarLinks'

export async function Navbar() {
  // Renders these routes for each request. Without it, they can be prerendered.
  await connection()

  return <NavbarLinks />
}
