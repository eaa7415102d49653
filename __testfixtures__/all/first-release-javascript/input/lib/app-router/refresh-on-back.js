/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.
"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/**
 * Back and Forward show a cached page, where the Pages Router ran getServerSideProps again. This loads it afresh.
 * Remove it from the root layout if the cached page will do.
 */
export function RefreshOnBack() {
    const router = useRouter();

    useEffect(() => {
        // The timeout lets Next.js restore the page first, so that it is that page which is refreshed.
        const refresh = () => void setTimeout(() => router.refresh());
        window.addEventListener("popstate", refresh);
        return () => window.removeEventListener("popstate", refresh);
    }, [router]);

    return null;
}
