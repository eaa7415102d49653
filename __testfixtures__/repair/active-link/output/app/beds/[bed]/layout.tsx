import { connection } from "next/server";
import { BedNavLinks } from "./bed-nav-links";

export default async function BedLayout({
  children,
  params,
}: {
  children: React.ReactNode;
  params: Promise<{ bed: string }>;
}) {
  const { bed } = await params;
  // Renders these routes for each request. Without it, they can be prerendered.
  await connection();

  return (
    <section>
      <BedNavLinks bed={bed} />
      {children}
    </section>
  );
}
