import Link from "next/link";
import { useState } from "react";

import { useRoutePattern } from "@/lib/navigation/route";

import { LABELS } from "./labels";

export function Nav() {
  const pathname = useRoutePattern();
  const [isOpen, setOpen] = useState(false);
  const label = LABELS[pathname] ?? (isOpen ? "Hide all" : "Show all");
  return (
    <nav onClick={() => setOpen(!isOpen)}>
      <Link href="/">{label}</Link>
    </nav>
  );
}
