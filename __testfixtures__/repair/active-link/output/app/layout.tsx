import type { Metadata } from "next";
import { connection } from "next/server";
import { Account } from "./account";
import { NavLinks } from "./nav-links";

export const metadata: Metadata = { title: "Garden" };

export default async function RootLayout({ children }: { children: React.ReactNode }) {
  // Renders these routes for each request. Without it, they can be prerendered.
  await connection();

  return (
    <html lang="en">
      <body>
        <header>
          <NavLinks />
          <Account />
        </header>
        {children}
      </body>
    </html>
  );
}
