import { useRouter } from "next/navigation";
import { useEffect } from "react";

export default function Home({ user }) {
  const router = useRouter();
  useEffect(() => {
    if (!user) router.replace("/login");
  }, [user, router]);
  return <button onClick={() => router.push("/next")} />;
}
