/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  agentRules: false,
  devIndicators: false,
  // Experts' links are secrets, and the development server would print each one.
  logging: false,
  // "npm run typecheck" does this; a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["@node-rs/argon2", "postgres"],
  experimental: {
    // A model of 5,000 described items and 20,000 rules is saved in one action.
    serverActions: { bodySizeLimit: "30mb" },
    optimizePackageImports: ["radix-ui"],
  },
};

export default config;
