export default function tally(req, res) {
    res.status(req.method === "POST" ? 200 : 405).json({});
}
