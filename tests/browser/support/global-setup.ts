import { ensureWebBuild } from "@/scripts/build-web.js";
import { ensureBundle } from "@/scripts/bundle.js";
import { startTestCluster } from "../../support/database";

export default async function setUp() {
  await ensureBundle();
  await ensureWebBuild();
  return startTestCluster({ durable: false });
}
