export { startTestCluster as default } from "../support/database";
