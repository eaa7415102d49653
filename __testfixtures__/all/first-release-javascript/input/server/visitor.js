export function withVisitor(load) {
    return (context) => load(context, context.req.cookies.visitor ?? "stranger");
}
