import { cookies } from "next/headers";

export async function Account() {
  return <p>{(await cookies()).get("name")?.value}</p>;
}
