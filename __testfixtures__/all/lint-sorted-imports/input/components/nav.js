import Link from "next/link";
import { useRouter } from "next/router";
import { useState } from "react";

import { LABELS } from "./labels";

export function Nav() {
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  const label = LABELS[router.pathname] ?? (isOpen ? "Hide all" : "Show all");
  return (
    <nav onClick={() => setOpen(!isOpen)}>
      <Link href="/">{label}</Link>
    </nav>
  );
}
