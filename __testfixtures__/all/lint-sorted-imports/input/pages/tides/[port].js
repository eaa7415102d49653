import { useRouter } from "next/router";
import { useEffect } from "react";

export default function Tides() {
  const router = useRouter();
  const { port, day } = router.query;
  useEffect(() => {
    document.title = `${port} ${day}`;
  }, [port, day]);
  return <button onClick={() => router.back()}>Back</button>;
}
