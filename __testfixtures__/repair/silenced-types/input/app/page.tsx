"use client";

import { useRouter } from "next/navigation";

function Crumb() {
  // @ts-expect-error it was there before
  const { pathname } = useRouter();
  return <p>{pathname}</p>;
}

function Filters() {
  const { query } = useRouter() as any;
  return <p>{query.colour}</p>;
}

export default function Home() {
  const router = useRouter();
  const sort: string = (router as any).query.sort;

  return (
    <button onClick={() => router.push({ pathname: "/", query: { sort } } as any)}>
      <Crumb />
      <Filters />
    </button>
  );
}
