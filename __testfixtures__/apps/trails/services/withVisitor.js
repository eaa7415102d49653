// Gives a getServerSideProps the visitor, and adds them to its props.
export default function withVisitor(load) {
    return async function (context) {
        const { member = null, units = "km" } = context.req.cookies;
        const result = await load(context, { member, units });
        return result.props ? { props: { ...result.props, member } } : result;
    };
}
