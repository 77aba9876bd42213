export interface StudyPage {
  /** What follows the study in the page's address. */
  segment: string;
  label: string;
}

export interface Stage {
  name: string;
  pages: [StudyPage, ...StudyPage[]];
}

export const WORKSHEET_SEGMENT = "worksheet";
export const PROPOSALS_SEGMENT = "proposals";

/** A study's pages, in the order in which the work reaches them. */
export const STAGES: Stage[] = [
  { name: "Study", pages: [{ segment: "", label: "Overview" }] },
  {
    name: "Prepare",
    pages: [
      { segment: "model", label: "Model" },
      { segment: WORKSHEET_SEGMENT, label: "Worksheet" },
      { segment: PROPOSALS_SEGMENT, label: "Proposals" },
      { segment: "import", label: "Import" },
    ],
  },
  {
    name: "Ask",
    pages: [
      { segment: "panel", label: "Panel" },
      { segment: "workshop", label: "Workshop" },
      { segment: "review", label: "Review" },
      { segment: "weights", label: "Expert weights" },
    ],
  },
  {
    name: "Decide",
    pages: [
      { segment: "results", label: "Results" },
      { segment: "controls", label: "Controls" },
      { segment: "report", label: "Report" },
      { segment: "trust", label: "Trust" },
    ],
  },
  {
    name: "Look back",
    pages: [
      { segment: "rounds", label: "Rounds" },
      { segment: "history", label: "History" },
    ],
  },
];
