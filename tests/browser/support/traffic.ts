/**
 * Records the body of every response that a page gets, streams included, which Playwright's own
 * events give only once they end. Returns a function that gives all of it so far, as one text.
 */
export async function recordTraffic(page) {
  const session = await page.context().newCDPSession(page);
  const bodies = new Map();
  const reads = [];
  const decode = (data = "") => Buffer.from(data, "base64").toString();
  session.on("Network.responseReceived", ({ requestId, type }) => {
    if (!["Document", "Fetch", "XHR", "EventSource"].includes(type)) return;
    const chunks = [];
    bodies.set(requestId, chunks);
    const start = session
      .send("Network.streamResourceContent", { requestId })
      .then(({ bufferedData }) => decode(bufferedData))
      // It had ended already.
      .catch(async () => {
        const { body, base64Encoded } = await session.send("Network.getResponseBody", {
          requestId,
        });
        return base64Encoded ? decode(body) : body;
      })
      // The page cancelled it, or has gone elsewhere.
      .catch(() => "");
    reads.push(start.then((text) => chunks.unshift(text)));
  });
  session.on("Network.dataReceived", ({ requestId, data }) => {
    bodies.get(requestId)?.push(decode(data));
  });
  await session.send("Network.enable");
  return async () => {
    await Promise.all(reads);
    return [...bodies.values()].map((chunks) => chunks.join("")).join("\n");
  };
}
