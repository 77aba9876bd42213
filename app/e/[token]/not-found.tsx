import type { ReactNode } from "react";
import { DeadLink } from "@/components/questionnaire/dead-link";

export default function LinkNotFound(): ReactNode {
  return <DeadLink />;
}
