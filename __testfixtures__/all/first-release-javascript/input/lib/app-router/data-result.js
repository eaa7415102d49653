/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.
import { notFound, permanentRedirect, redirect } from "next/navigation";

/** It throws for a 404 or a redirect, so do not call it inside a `try`. */
export async function propsOf(result) {
    const { props, notFound: isMissing, redirect: target } = result;
    if (isMissing) notFound();
    if (target && (target.permanent || target.statusCode === 308 || target.statusCode === 301)) {
        permanentRedirect(target.destination);
    }
    if (target) redirect(target.destination);
    return asJson(await props);
}

/** Props reached the browser as JSON. React refuses some values that JSON takes, such as an instance of a class. */
export function asJson(props) {
    return JSON.parse(JSON.stringify(props ?? {}));
}
