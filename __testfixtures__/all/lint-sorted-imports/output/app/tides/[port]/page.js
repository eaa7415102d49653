"use client";

import { useParams, useRouter } from "next/navigation";
import { useEffect } from "react";

import { useQueryValue } from "@/lib/navigation/query";

export default function Tides() {
  const router = useRouter();
  const port = decodeURIComponent(useParams().port);
  const day = useQueryValue("day");
  useEffect(() => {
    document.title = `${port} ${day}`;
  }, [port, day]);
  return <button onClick={() => router.back()}>Back</button>;
}
