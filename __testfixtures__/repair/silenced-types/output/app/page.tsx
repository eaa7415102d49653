"use client";

import { useRouter, usePathname } from "next/navigation";
import { useSafeSearchParams } from "../lib/navigation/query";
import { useSearchQuery } from "../lib/navigation/search-query";
import { formatUrl } from "../lib/navigation/url";

function Crumb() {
  const pathname = usePathname();
  return <p>{pathname}</p>;
}

function Filters() {
  const query = useSearchQuery(useSafeSearchParams()) as any;
  return <p>{query.colour}</p>;
}

export default function Home() {
  const router = useRouter();
  const query = useSearchQuery(useSafeSearchParams());
  const sort: string = (query as any).sort;

  return (
    <button onClick={() => router.push(formatUrl({ pathname: "/", query: { sort } } as any))}>
      <Crumb />
      <Filters />
    </button>
  );
}
