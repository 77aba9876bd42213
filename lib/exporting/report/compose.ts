import { usesRules } from "@/lib/engine/methods/rating/model";
import type { Dossier } from "../dossier";
import { consistencyChapter, fingerprintChapter, methodChapter, panelChapter } from "./basis";
import type { Report } from "./blocks";
import { actionsChapter, conclusionChapter, rankingChapter, robustnessChapter } from "./findings";
import { rulesChapter } from "./rules";

const CHAPTERS = [
  conclusionChapter,
  rankingChapter,
  robustnessChapter,
  actionsChapter,
  panelChapter,
  consistencyChapter,
  methodChapter,
  rulesChapter,
  fingerprintChapter,
];

export function composeReport(dossier: Dossier): Report {
  const { study, roundNumber, createdAt, facilitator, sha256 } = dossier;
  const made = createdAt.toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short", timeZone: "UTC" });
  return {
    title: study.title,
    purpose: study.description ?? "",
    facts: [
      ["Result", `Round ${roundNumber}, synthesised on ${made} UTC`],
      facilitator ? ["Facilitator", facilitator] : ["Names", "Replaced throughout"],
      ["Fingerprint", sha256],
    ],
    footer: `Credence · fingerprint ${sha256.slice(0, 16)}`,
    createdAt,
    chapters: CHAPTERS.filter((write) => write !== rulesChapter || usesRules(dossier.model)).map((write, position) => {
      const { title, blocks } = write(dossier);
      return { title: `${position + 1}. ${title}`, blocks };
    }),
  };
}
