import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { TextLink } from "@/components/ui/text-link";
import type { PastWorkshop } from "@/lib/server/workshops/past";
import { count } from "@/lib/shared/text";

interface PastWorkshopsProps {
  study: string;
  workshops: PastWorkshop[];
}

export function PastWorkshops({ study, workshops }: PastWorkshopsProps): ReactNode {
  if (workshops.length === 0) return null;
  return (
    <Card title="Past workshops">
      <ul className="divide-y text-sm">
        {workshops.map(({ id, startedAt, roundNumber, attendees }) => (
          <li key={id} className="flex flex-wrap justify-between gap-x-4 gap-y-1 py-2">
            <span>
              <LocalTime at={startedAt.toISOString()} />, in round {roundNumber}, with{" "}
              {count(attendees, "expert")}
            </span>
            <TextLink href={`/studies/${study}/report`}>Minutes, in the report</TextLink>
          </li>
        ))}
      </ul>
    </Card>
  );
}
