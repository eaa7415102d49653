/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// Runs getServerSideProps from a page under app/.
import { propsOf } from "./data-result";
import { requestContext } from "./request-context";
import { decodeParams } from "./route-params";

export async function loadServerSideProps(getServerSideProps, route, { params, searchParams }) {
    const context = await requestContext(route, decodeParams(await params), await searchParams);
    return await propsOf(await getServerSideProps(context));
}
