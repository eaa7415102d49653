import { headers } from "next/headers";
import Link from "next/link";

export default async function BedLayout({
  children,
  params,
}: {
  children: React.ReactNode;
  params: Promise<{ bed: string }>;
}) {
  const { bed } = await params;
  const referer = (await headers()).get("referer");
  const path = referer ? new URL(referer).pathname : "";

  return (
    <section>
      <nav>
        <Link href={`/beds/${bed}`} aria-current={path === `/beds/${bed}`}>
          Plan
        </Link>
        <Link href={`/beds/${bed}/log`} aria-current={path.endsWith("/log")}>
          Log
        </Link>
      </nav>
      {children}
    </section>
  );
}
