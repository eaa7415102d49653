export const dynamic = "force-dynamic";

export function GET() {
  return new Response("<rss />", {
    headers: { "Content-Type": "text/xml" },
  });
}
