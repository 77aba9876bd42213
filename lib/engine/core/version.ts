/** Stored with each result. Raise it whenever the same study file would give another result. */
export const ENGINE_VERSION = "1.2.0";
