"use client";

import { Nav } from "@/components/nav";

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <>
      <Nav />
      {children}
    </>
  );
}
