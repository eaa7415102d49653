"use client";

import { useSearchParams } from "next/navigation";
import * as React from "react";

export default function Trips() {
  const search = useSearchParams();
  const page = Number(search.get("page") ?? 1);
  const [trips, setTrips] = React.useState([]);
  const [sort, setSort] = React.useState("");
  const filters = { from: search.get("from-city"), stamp: Date.now() };

  React.useEffect(() => {
    const to = search.get("to");
    fetch(`/api/trips?to=${to}&page=${page}&from=${filters.from}`)
      .then((response) => response.json())
      .then(setTrips);
  }, [search]);

  React.useEffect(() => setSort(search.get("sort") ?? "date"), [search]);

  const label = React.useMemo(() => (search.has("cheap") ? search.get("to") : sort), [sort, search]);

  return <p>{[label, trips.length]}</p>;
}
