import type { Metadata } from "next";
import { headers } from "next/headers";
import Link from "next/link";
import { Account } from "./account";

export const metadata: Metadata = { title: "Garden" };

const SECTIONS = [
  { href: "/", label: "Home" },
  { href: "/beds", label: "Beds" },
];

export default async function RootLayout({ children }: { children: React.ReactNode }) {
  const headerList = await headers();
  const current = headerList.get("x-current-path") ?? "/";
  const isActive = (href: string) => current === href;

  return (
    <html lang="en">
      <body>
        <header>
          <ul>
            {SECTIONS.map(({ href, label }) => (
              <li key={href} className={isActive(href) ? "on" : undefined}>
                <Link href={href}>{label}</Link>
              </li>
            ))}
          </ul>
          <Account />
        </header>
        {children}
      </body>
    </html>
  );
}
