import type { ReactNode } from "react";

/**
 * Above a questionnaire that the facilitator has open. A plain link, since the questionnaire keeps
 * its own history.
 */
export function FacilitatorBanner({
  study,
  back,
  children,
}: {
  study: string;
  back: "model" | "panel" | "controls";
  children: ReactNode;
}): ReactNode {
  return (
    <aside lang="en" className="bg-accent-soft px-3 py-2 text-center text-sm print:hidden">
      {children}{" "}
      <a href={`/studies/${study}/${back}`} className="link">
        Back to the {back}
      </a>
    </aside>
  );
}
