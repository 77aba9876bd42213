import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { repairRules } from "@/lib/engine/methods/rating/rules/repair";
import type { Example, Template } from "@/lib/methods/shared/template";
import { beliefRulesExample, beliefRulesModel } from "./belief-rules";
import { exampleStudy } from "./example";
import { FMEA_MODEL } from "./fmea";
import { fmeaExample } from "./fmea-example";
import { mamdaniModel } from "./mamdani";
import { mamdaniExample } from "./mamdani-example";
import { MIL_STD_882_MODEL } from "./mil-std-882";
import { HAZARD_COLUMNS } from "./parts";
import { RISK_MATRIX_MODEL } from "./risk-matrix";
import { SAFETY_MODEL } from "./safety";
import { shipExample } from "./ship-example";
import { SHIP_FSA_MODEL } from "./ship-fsa";

/** Some published rules run backwards. The examples keep those, and a new study must not. */
function repaired(model: RatingModel): RatingModel {
  return { ...model, rules: repairRules(model).rules };
}

export const RATING_TEMPLATES: Record<string, Template> = {
  fmea: {
    name: "FMEA",
    method: "Action priority, with belief links",
    summary:
      "Rank failure modes by severity, occurrence and detection, each from 1 to 10. Severity counts most.",
    model: () => FMEA_MODEL,
  },
  "risk-matrix": {
    name: "Risk register",
    method: "5 × 5 risk matrix, with belief links",
    summary: "Rank hazards or risks by likelihood and severity, each from 1 to 5.",
    model: () => RISK_MATRIX_MODEL,
  },
  "mil-std-882": {
    name: "System safety hazard analysis",
    method: "Matrix after MIL-STD-882E, with belief links",
    summary: "Rank hazards by severity category, 1 to 4, and probability level, A to E.",
    model: () => MIL_STD_882_MODEL,
  },
  "ship-fsa": {
    name: "Ship formal safety assessment",
    method: "Indices after the IMO's guidelines, with belief rules",
    summary:
      "Rank accidents by frequency index plus severity index, and estimate the deaths a ship-year.",
    model: () => SHIP_FSA_MODEL,
  },
  safety: {
    name: "Safety assessment with little data",
    method: "Belief links",
    summary:
      "Rate likelihood, severity and the chance of the consequences from 0 to 10. The experts compare how much each matters.",
    model: () => ({ ...SAFETY_MODEL, severity: "C", columns: HAZARD_COLUMNS }),
  },
  "belief-rules": {
    name: "Safety assessment by your own rules",
    method: "Belief rules",
    summary:
      "Likelihood, severity and the chance of the consequences, judged by 245 if-then rules that you can edit.",
    model: () => ({ ...repaired(beliefRulesModel()), severity: "C", columns: HAZARD_COLUMNS }),
  },
  mamdani: {
    name: "Risk ranking from failure data",
    method: "Mamdani rules",
    summary:
      "You give the failure rates, and the panel judges the consequences. 125 if-then rules that you can edit join them.",
    model: () => ({ ...repaired(mamdaniModel()), severity: "FCS", columns: HAZARD_COLUMNS }),
  },
};

export const RATING_EXAMPLES: Record<string, Example> = {
  fmea: {
    name: "FMEA",
    summary:
      "Four experts rate 50 causes of failure in a cold store's ammonia plant, and what to do about them. All made up.",
    study: fmeaExample,
  },
  ship: {
    name: "Cost and benefit",
    summary:
      "Four controls on a ship, each with its cost for a death averted, and the best set for a budget. All made up.",
    study: shipExample,
  },
  "belief-links": {
    name: "Belief links",
    summary: "Five experts rank a shuttle tanker's propulsion failures.",
    study: exampleStudy,
  },
  "belief-rules": {
    name: "Belief rules",
    summary: "The same ratings, through a published rule base in which ten pairs run backwards.",
    study: beliefRulesExample,
  },
  mamdani: {
    name: "Mamdani rules",
    summary: "An offshore platform, from components up, with likelihoods from data.",
    study: mamdaniExample,
  },
};
