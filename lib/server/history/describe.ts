import { SCHEME_NAMES, type Scheme } from "@/lib/engine/panel/weighting";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";
import { lookUp } from "@/lib/engine/validation/fields";
import { FORM_NAMES } from "@/lib/shared/form-names";
import { ENGLISH_NAMES } from "@/lib/shared/i18n/english-names";
import { count } from "@/lib/shared/text";
import { CONTROL_WORDINGS, type ControlDetail } from "./describe-controls";
import { PROPOSAL_WORDINGS } from "./describe-proposals";
import { WORKSHOP_WORDINGS, type WorkshopDetail } from "./describe-workshops";

/** The fields that events carry; each action has only its own. */
export interface Detail extends WorkshopDetail, ControlDetail {
  expert?: string;
  name?: string;
  round?: number;
  revision?: number;
  sections?: number;
  controls?: number;
  feedback?: boolean;
  count?: number;
  kind?: string;
  role?: string | null;
  fingerprints?: { from: string; to: string }[];
  group?: string;
  reason?: string;
  note?: string;
  text?: string;
  item?: string;
  file?: string;
  title?: string;
  receipt?: string;
  deadline?: string | null;
  parts?: string[];
  assigned?: string[] | null;
  experts?: unknown[];
  weight?: { from: number; to: number };
  from?: Record<string, unknown>;
  to?: Record<string, unknown>;
  method?: Scheme;
  offeredForms?: ScaleForm[];
  alarp?: number;
  intolerable?: number;
}

const MODEL_PARTS: Record<string, string> = { outcome: "grades", given: "known values" };
const WEIGHTING_PARTS: Record<string, string> = {
  criteria: "the profile's criteria",
  profiles: "the profiles",
  comparisons: "the comparison of experts",
  seeds: "the calibration questions",
  cutoff: "the calibration cutoff",
  minimumAnswered: "the fewest calibration answers that are scored",
};
const SETTINGS: Record<string, string> = {
  consistencyThreshold: "the consistency threshold",
  randomIndex: "the random index",
  merge: "merging",
  inconsistency: "the rule for inconsistent sets",
};

/**
 * `who` is the expert that the event concerns; `own` is true where they are also the one who acted.
 */
type Wording = (detail: Detail, who: string, own: boolean) => string;

const placeOf = (item?: string): string => (item ? `“${item}”` : "the study");

function subjectOf({ controls, sections }: Detail): string {
  if (controls) return ` on ${count(controls, "control")}`;
  return sections ? " on some items" : "";
}

const saying = (text?: string): string => (text ? `: “${text}”` : "");

const WORDINGS: Record<string, Wording> = {
  "study.created": () => "created the study",
  "study.described": ({ title }) => `changed the title or purpose (“${title}”)`,
  "template.saved": ({ title }) => `saved the scales as the template “${title}”`,
  "study.moved": () => "imported the study, with the history before this",
  "sheets.imported": ({ text }) => `imported a spreadsheet: “${text}”`,
  "study.shared": ({ name, role }) =>
    role ? `shared the study with ${name} as ${role}` : `stopped sharing the study with ${name}`,
  "study.taken": ({ name }) => `took the study over from ${name}`,
  "expert.erased": ({ fingerprints = [] }, who) =>
    `erased the personal details of ${who}${fingerprints.map(({ from, to }) => `; the fingerprint ${from.slice(0, 16)} became ${to.slice(0, 16)}`).join("")}`,
  "study.archived": () => "archived the study",
  "study.restored": () => "restored the study",
  "model.saved": ({ parts = [] }) =>
    `changed the model's ${parts.map((part) => MODEL_PARTS[part] ?? part).join(" and ")}`,
  "model.applied": ({ round }) =>
    `applied the changed model to round ${round}, whose questions it keeps`,
  "worksheet.applied": ({ round }) =>
    `applied the changed worksheet to round ${round}, with the team's scores`,
  "settings.changed": ({ from = {}, to = {} }) => {
    const changes = Object.keys(to)
      .filter((key) => from[key] !== to[key])
      .map((key) => `${SETTINGS[key]} from ${from[key]} to ${to[key]}`);
    return changes.length > 0
      ? `changed ${changes.join(", and ")}`
      : "saved the settings unchanged";
  },
  "forms.offered": ({ offeredForms }) =>
    offeredForms
      ? `limited the ways to answer to ${offeredForms.map((form) => `“${FORM_NAMES[form]}”`).join(", ")}`
      : "offered every way to answer",
  "attachment.added": ({ file, item }) => `attached “${file}” to ${placeOf(item)}`,
  "attachment.captioned": ({ file, text }) =>
    text ? `gave “${file}” the caption “${text}”` : `removed the caption of “${file}”`,
  "attachment.moved": ({ file, item }) => `moved “${file}” to ${placeOf(item)}`,
  "attachment.removed": ({ file, item }) => `removed “${file}” from ${placeOf(item)}`,
  "experts.added": ({ experts = [] }) => `added ${experts.length} to the panel`,
  "expert.changed": ({ weight }, who) =>
    weight?.from === weight?.to
      ? `edited the details of ${who}`
      : `changed the weight of ${who} from ${weight?.from} to ${weight?.to}`,
  "expert.assigned": ({ assigned }, who) =>
    `assigned ${who} ${assigned ? "some parts" : "the whole system"}`,
  "expert.removed": ({ name }) => `removed ${name} from the panel`,
  "expert.excluded": ({ group, reason }, who) =>
    `left out ${group ? `a matrix of ${who}` : who}: “${reason}”`,
  "expert.included": ({ group }, who) => `counted ${group ? `a matrix of ${who}` : who} again`,
  "link.revoked": (_, who) => `revoked the link of ${who}`,
  "round.opened": (detail) =>
    `opened round ${detail.round}${subjectOf(detail)}${detail.feedback ? ", with the panel's anonymous feedback" : ""}`,
  "control.adopted": ({ title, round, text }) =>
    `adopted the ratings with “${title}” as the present ones${round ? `, in round ${round}` : ""}. ${text}`,
  "round.closed": ({ round }) => `closed round ${round}`,
  "round.reopened": ({ round }) => `reopened round ${round}`,
  "deadline.set": ({ round, deadline }) =>
    `${deadline ? "set" : "removed"} the deadline of round ${round}`,
  "mail.queued": ({ kind, count }) => `sent ${count} ${kind}${count === 1 ? "" : "s"}`,
  "answers.saved": ({ round }, who, own) =>
    own ? `saved answers in round ${round}` : `entered answers for ${who} in round ${round}`,
  "response.submitted": ({ round, receipt }, who, own) =>
    `submitted${own ? "" : ` for ${who}`} in round ${round} (receipt ${receipt})`,
  "response.reopened": ({ round }, who, own) =>
    `reopened ${own ? "their response" : `the response of ${who}`} in round ${round}`,
  "response.returned": ({ note }, who) => `sent the response of ${who} back: “${note}”`,
  "reason.released": ({ text }, who) => `released a reason of ${who} for the next round: “${text}”`,
  "reason.withdrawn": (_, who) => `withdrew a released reason of ${who}`,
  "weighting.changed": (detail) =>
    detail.method
      ? `chose the expert weights “${SCHEME_NAMES[detail.method]}”`
      : `changed ${Object.keys(detail)
          .map((part) => WEIGHTING_PARTS[part])
          .join(" and ")}`,
  "report.numbered": ({ title }) =>
    title ? `numbered the report “${title}”` : "removed the report's number",
  "logo.set": () => "set the report's logo",
  "logo.removed": () => "removed the report's logo",
  "revision.sent": ({ revision }) => `sent revision ${revision} of the report for review`,
  "revision.reviewed": ({ revision, text }) => `reviewed revision ${revision}${saying(text)}`,
  "revision.approved": ({ revision, text }) => `approved revision ${revision}${saying(text)}`,
  "revision.returned": ({ revision, text }) => `sent revision ${revision} back${saying(text)}`,
  "revision.withdrawn": ({ revision }) => `withdrew revision ${revision} from review`,
  "result.made": ({ round }) => `synthesised a result for round ${round}`,
  "synthesis.cancelled": () => "cancelled a synthesis",
  "analysis.retried": () => "started an analysis again",
  "thresholds.set": ({ alarp, intolerable }) =>
    alarp === undefined
      ? "removed the action thresholds"
      : `set the action thresholds: ALARP from ${alarp}, intolerable from ${intolerable}`,
  ...CONTROL_WORDINGS,
  ...WORKSHOP_WORDINGS,
  ...PROPOSAL_WORDINGS,
  "translations.changed": ({ count: changed = 0, kind = "" }) =>
    `changed ${count(changed, "translation")} into ${lookUp(ENGLISH_NAMES, kind)}`,
  "risk.accepted": ({ item, reason }) => `accepted the risk of ${item}: “${reason}”`,
  "acceptance.withdrawn": ({ item }) => `withdrew the acceptance of ${item}`,
  "action.decided": ({ item, text }) =>
    text ? `decided for ${item}: “${text}”` : `withdrew the action for ${item}`,
};

/** What was done, to follow the name of whoever did it. */
export function describeEvent(action: string, detail: Detail, who: string, own: boolean): string {
  try {
    return lookUp(WORDINGS, action)?.(detail, who, own) ?? action;
  } catch {
    // An imported history is not checked field by field, and one odd event must not hide the rest.
    return action;
  }
}
