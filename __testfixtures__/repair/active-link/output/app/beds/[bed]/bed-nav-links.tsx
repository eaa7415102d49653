"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";

export function BedNavLinks({ bed }: { bed: string }) {
  const path = usePathname();

  return (
    <nav>
      <Link href={`/beds/${bed}`} aria-current={path === `/beds/${bed}`}>
        Plan
      </Link>
      <Link href={`/beds/${bed}/log`} aria-current={path.endsWith("/log")}>
        Log
      </Link>
    </nav>
  );
}
