"use client";

import { useParams, useRouter, useSearchParams } from "next/navigation";
import { useEffect } from "react";

export default function Tides() {
  const router = useRouter();
  const port = decodeURIComponent(useParams().port);
  const day = useSearchParams().get("day") ?? undefined;
  useEffect(() => {
    document.title = `${port} ${day}`;
  }, [port, day]);
  return <button onClick={() => router.back()}>Back</button>;
}
