import { ensureBundle } from "../../scripts/bundle.js";
import { startTestCluster } from "./database";

export default async function setUp() {
  // Files are read and written in a thread, which runs the bundle.
  await ensureBundle();
  return startTestCluster({ durable: false });
}
