/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// The context that the Pages Router gave to a data function, as far as app/ can supply it.
import { cookies, draftMode, headers } from "next/headers";
import { resolveUrl } from "./resolved-url";

/** `params` are the decoded ones. `req` has no body and no socket, and a page cannot write to `res`. */
export async function requestContext(route, params, searchParams) {
    const resolvedUrl = resolveUrl(route, searchParams, params);
    return {
        req: {
            method: "GET",
            url: resolvedUrl,
            headers: Object.fromEntries((await headers()).entries()),
            cookies: Object.fromEntries(
                (await cookies()).getAll().map(({ name, value }) => [name, value]),
            ),
        },
        // next-auth's `getServerSession` tries to renew its cookie.
        res: { statusCode: 200, getHeader: () => undefined, setHeader: () => {} },
        params: route.includes("[") ? params : undefined,
        query: { ...searchParams, ...params },
        resolvedUrl,
        ...((await draftMode()).isEnabled && { draftMode: true, preview: true }),
    };
}
