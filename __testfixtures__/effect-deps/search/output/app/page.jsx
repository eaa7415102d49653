"use client";

import { useSearchParams } from "next/navigation";
import * as React from "react";

export default function Trips() {
  const search = useSearchParams();
  const to = search.get("to");
  const fromCity = search.get("from-city");
  const sortParam = search.get("sort");
  const hasCheap = search.has("cheap");
  const page = Number(search.get("page") ?? 1);
  const [trips, setTrips] = React.useState([]);
  const [sort, setSort] = React.useState("");
  const filters = { from: fromCity, stamp: Date.now() };

  React.useEffect(() => {
    fetch(`/api/trips?to=${to}&page=${page}&from=${filters.from}`)
      .then((response) => response.json())
      .then(setTrips);
  }, [to, page, fromCity]);

  React.useEffect(() => setSort(sortParam ?? "date"), [sortParam]);

  const label = React.useMemo(() => (hasCheap ? to : sort), [sort, hasCheap, to]);

  return <p>{[label, trips.length]}</p>;
}
