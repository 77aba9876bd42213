import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { TextLink } from "@/components/ui/text-link";
import type { AwaitedSignature } from "@/lib/server/reports/queries";

export function AwaitedSignatures({ awaited }: { awaited: AwaitedSignature[] }): ReactNode {
  if (awaited.length === 0) return null;
  return (
    <Notice title="Waiting for you">
      <ul className="space-y-2">
        {awaited.map(({ studyId, title, number, role }) => (
          <li key={studyId}>
            <TextLink href={`/studies/${studyId}/report`}>
              {role === "review" ? "Review" : "Approve"} revision {number} of “{title}”
            </TextLink>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
