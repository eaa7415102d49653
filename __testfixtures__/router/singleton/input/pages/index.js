import router from "next/router";
import { useEffect } from "react";

export default function Home({ user }) {
  useEffect(() => {
    if (!user) router.replace("/login");
  }, [user]);
  return <button onClick={() => router.push("/next")} />;
}
