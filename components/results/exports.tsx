import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { StoredResult } from "@/lib/results/queries";

const FILES = {
  "ranking.csv": "Ranking (CSV)",
  "estimates.csv": "Estimates (CSV)",
  "panel.csv": "Panel (CSV)",
  "study.json": "Study file (JSON)",
};

export function Exports({ stored }: { stored: StoredResult }): ReactNode {
  return (
    <Card
      title="Export"
      hint="The study file holds everything this result depends on; “credence compute” gives the same result from it."
    >
      <div className="flex flex-wrap gap-2">
        {Object.entries(FILES).map(([file, label]) => (
          <a key={file} href={`/api/results/${stored.id}/${file}`} className={buttonClass()}>
            <Download />
            {label}
          </a>
        ))}
      </div>
      <p className="break-all text-muted text-xs">
        Engine {stored.result.engineVersion}. SHA-256 of the study file: {stored.sha256}
      </p>
    </Card>
  );
}
