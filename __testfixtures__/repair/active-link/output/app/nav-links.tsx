"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";

const SECTIONS = [
  { href: "/", label: "Home" },
  { href: "/beds", label: "Beds" },
];

export function NavLinks() {
  const current = usePathname();
  const isActive = (href: string) => current === href;

  return (
    <ul>
      {SECTIONS.map(({ href, label }) => (
        <li key={href} className={isActive(href) ? "on" : undefined}>
          <Link href={href}>{label}</Link>
        </li>
      ))}
    </ul>
  );
}
