export * from "./tables/accounts";
export * from "./tables/attachments";
export * from "./tables/records";
export * from "./tables/reports";
export * from "./tables/results";
export * from "./tables/studies";
export * from "./tables/templates";
export * from "./tables/workshops";
