import { sql } from "drizzle-orm";
import { db } from "@/db/client";
import { DEFAULT_SETTINGS } from "@/lib/engine/pairwise/settings";
import { previewAdoption } from "@/lib/server/workflows/adoption/preview-adoption";
import { PNG } from "../../support/attachments";
import { fixture } from "../../support/fixtures";
import { PASSWORD } from "../../support/studies";

// Every action and route, with who may use it and a request that would work for them.

const MEMBERS = ["viewer", "editor", "study's owner"];
const FACILITATORS = [...MEMBERS, "stranger", "Credence's owner"];
export const ROLES = [...FACILITATORS, "signed out", "disabled editor", "expert"];
const EDITORS = MEMBERS.slice(1);

const person = { name: "Expert 9", email: "", weight: 2 };
const SHEET = {
  multipart: {
    file: {
      name: "panel.csv",
      mimeType: "text/csv",
      buffer: Buffer.from("Name,Weight\nExpert 9,1"),
    },
  },
};

/** Puts a revision back in review, waiting for everyone who has a part in its study. */
const reopen = (revision) => () =>
  db().execute(sql`
    update revisions set state = 'in-review', signatures = (
      select jsonb_agg(jsonb_build_object(
        'accountId', id, 'name', name, 'role', role, 'state', 'waiting', 'at', null, 'comment', ''))
      from (
        select id, name, 'reviewer' as role from accounts where id in (
          select account_id from study_members where study_id = revisions.study_id
          union select owner_id from studies where id = revisions.study_id)
        union all select null, 'Approver 1', 'approver') signers)
    where id = ${revision}`);

/** In an order in which each can work. A fourth entry prepares for it. */
export const actions = ({
  id,
  access,
  round,
  experts,
  model,
  result,
  colleague,
  invitee,
  template,
  attachment,
  revision,
  account,
}) => [
  ["signRevisionAction", MEMBERS, [revision, ""], reopen(revision)],
  ["sendRevisionBackAction", MEMBERS, [revision, "Look again"], reopen(revision)],
  ["withdrawRevisionAction", EDITORS, [revision], reopen(revision)],
  ["sendForReviewAction", EDITORS, [result, { reviewers: [], approvers: [account.id], note: "" }]],
  ["setDocumentNumberAction", EDITORS, [id, "SAF-001"]],
  ["removeLogoAction", EDITORS, [id]],
  ["updateAttachmentAction", EDITORS, [attachment, { caption: "Layout" }]],
  ["removeAttachmentAction", EDITORS, [attachment]],
  ["updateWeightingAction", EDITORS, [id, { method: "equal" }]],
  ["setThresholdsAction", EDITORS, [id, { alarp: 4, intolerable: 7 }]],
  ["recordDecisionAction", EDITORS, [id, "seal", "Replace it."]],
  ["makeNoteAControlAction", EDITORS, [id, "seal"]],
  [
    "makeNoteAReasonAction",
    EDITORS,
    [id, "shaft"],
    () => db().execute(sql`insert into decisions values (${id}, 'shaft', 'Has a spare.')`),
  ],
  ["acceptRiskAction", EDITORS, [id, "seal", "Leaks are contained."]],
  ["addControlAction", EDITORS, [id, { name: "Guard", affects: ["seal"] }]],
  ["updateControlAction", EDITORS, [id, "guard", { name: "Guard", affects: ["shaft"] }]],
  ["setControlStatusAction", EDITORS, [id, "guard", "planned"]],
  ["removeControlAction", EDITORS, [id, "guard"]],
  ["saveTranslationsAction", EDITORS, [id, "de", [{ original: "Pump", text: "Pumpe" }]]],
  ["setProposingAction", EDITORS, [id, true]],
  ["setGuideWordsAction", EDITORS, [id, ["Too hot"]]],
  [
    "decideProposalsAction",
    EDITORS,
    [id, { action: "decline", proposals: [{ id, text: "Rust" }], reason: "Out of scope" }],
    () =>
      db().execute(sql`
        insert into proposals (id, study_id, source, kind, place, place_name, text)
        values (${id}, ${id}, 'expert', 'item', 'pump', 'Pump', 'Rust')
        on conflict (id) do update set state = 'waiting'`),
  ],
  ["setAppraisalAction", EDITORS, [id, { years: 10 }]],
  [
    "retryAnalysisAction",
    EDITORS,
    [result],
    () => db().execute(sql`update analyses set state = 'failed' where result_id = ${result}`),
  ],
  ["releaseReasonAction", EDITORS, [experts[0].id, { question: "rate/seal/L", text: "Released" }]],
  ["setExclusionAction", EDITORS, [experts[0].id, { group: "parameters", reason: "Why" }]],
  ["updateDetailsAction", EDITORS, [id, { title: "Taken", description: "" }]],
  [
    "setAgreedValueAction",
    EDITORS,
    [
      id,
      {
        round: round.id,
        question: "rate/seal/L",
        form: { value: "4", reason: "Why", dissent: "" },
      },
    ],
  ],
  ["chooseResultsUseAction", EDITORS, [id, "votes"]],
  ["setOfferedFormsAction", EDITORS, [id, ["term"]]],
  ["updateSettingsAction", EDITORS, [id, { ...DEFAULT_SETTINGS, consistencyThreshold: 0.2 }]],
  [
    "saveModelAction",
    EDITORS,
    [id, { ...model, weights: { ...model.weights, pump: { seal: 2, shaft: 1 } } }, 2],
  ],
  [
    "saveWorksheetAction",
    EDITORS,
    [
      id,
      { ...model, weights: { ...model.weights, pump: { seal: 2, shaft: 1 } } },
      3,
      [
        {
          id: "bund",
          seen: null,
          now: { control: { id: "bund", name: "Bund", affects: ["tank"] }, typed: {} },
        },
      ],
    ],
  ],
  ["synthesiseAction", EDITORS, [id]],
  [
    "cancelSynthesisAction",
    EDITORS,
    [id],
    () =>
      db().execute(sql`insert into computations values (${id}, gen_random_uuid(), 0, null, now())`),
  ],
  ["applyModelAction", EDITORS, [round.id]],
  [
    "addOnTheSpotAction",
    EDITORS,
    [id, { kind: "item", place: "pump", name: "Casing", round: null }],
  ],
  ["sendBackAction", EDITORS, [experts[0].id, { note: "Look again", questions: [] }]],
  ["addExpertsAction", EDITORS, [id, [person]]],
  ["updateExpertAction", EDITORS, [experts[2].id, { ...person, name: "Renamed" }]],
  ["assignItemsAction", EDITORS, [experts[1].id, ["tank"]]],
  ["revokeLinkAction", EDITORS, [experts[1].id]],
  ["setDeadlineAction", EDITORS, [round.id, { at: "2099-01-01T00:00:00Z", timeZone: "UTC" }]],
  [
    "mailExpertsAction",
    EDITORS,
    [round.id, { kind: "invitation", experts: [experts[1].id], message: "" }],
  ],
  ["removeExpertAction", EDITORS, [experts[2].id]],
  ["closeRoundAction", EDITORS, [round.id]],
  ["reopenRoundAction", EDITORS, [round.id]],
  ["openRoundAction", EDITORS, [id, { after: round.id, items: null, feedback: true }]],
  ["startWorkshopAction", EDITORS, [id]],
  [
    "saveTeamScoresAction",
    EDITORS,
    [id, [{ question: "rate/tank/L", text: "3", seen: "5" }]],
    async () => {
      await db().execute(sql`delete from experts where study_id = ${id} and key <> 'e1'`);
      await db().execute(sql`update experts set name = 'Team' where study_id = ${id}`);
    },
  ],
  ["updateRankingAction", EDITORS, [id]],
  [
    "adoptControlAction",
    EDITORS,
    [id, "cover", ""],
    async (args) => {
      args[2] = (await previewAdoption(access, "cover")).fingerprint;
    },
  ],
  ["setArchivedAction", EDITORS, [id, true]],
  ["saveTemplateAction", EDITORS, [id, { name: `Saved from ${id}`, description: "" }]],
  ["removeTemplateAction", ["study's owner", "Credence's owner"], [template]],
  ["duplicateStudyAction", EDITORS, [id]],
  ["shareStudyAction", ["study's owner"], [id, colleague.id, "editor"]],
  ["eraseExpertAction", ["study's owner"], [experts[0].id]],
  ["deleteStudyAction", ["study's owner"], [id]],
  ["createStudyAction", FACILITATORS, [{ title: "New", description: "", template: "fmea" }]],
  ["createExampleAction", FACILITATORS, ["belief-links"]],
  [
    "inviteFacilitatorAction",
    ["Credence's owner"],
    [{ name: "Facilitator 2", email: `${id}@example.org` }],
  ],
  ["inviteAgainAction", ["Credence's owner"], [invitee.id]],
  ["setDisabledAction", ["Credence's owner"], [colleague.id, true]],
  ["takeOverStudiesAction", ["Credence's owner"], [colleague.id]],
  ["changePasswordAction", FACILITATORS, [{ current: PASSWORD, password: PASSWORD }]],
  // These are open to all, and need a secret that none of the roles has here.
  [
    "createOwnerAction",
    [],
    ["0".repeat(32), { name: "Intruder", email: "intruder@example.org", password: PASSWORD }],
  ],
  ["setPasswordAction", [], ["0".repeat(48), { password: PASSWORD }]],
  ["signInAction", [], [{ email: `${id}@example.org`, password: "a guess" }]],
  ["singleSignOnAction", [], []],
];

/** Open to all, and change no study or account. */
export const OPEN_ACTIONS = (study) => [
  ["requestResetAction", [`${study.id}@example.org`]],
  ["signOutAction", []],
];

/** The method, the route's pattern, who may use it, its address, and what to send. */
export function routes({ id, result, experts, round, attachment, revision }) {
  const pages = [
    "",
    "/model",
    "/panel",
    "/workshop",
    "/import",
    "/review",
    "/weights",
    "/results",
    "/worksheet",
    "/controls",
    "/proposals",
    "/translations",
    "/report",
    "/trust",
    "/rounds",
    "/history",
  ];
  const step = { data: { round: round.id, changes: [] } };
  const paper = (name) => `/api/paper/${experts[2].id}/${name}`;
  return [
    ...pages.map((page) => [
      "GET",
      `/studies/[study]${page}`,
      MEMBERS,
      `/studies/${id}${page}?result=${result}&from=${result}&to=${result}`,
    ]),
    [
      "GET",
      "/studies/[study]/review/experts/[expert]",
      MEMBERS,
      `/studies/${id}/review/experts/e1`,
    ],
    ["GET", "/api/studies/[study]/questions", MEMBERS, `/api/studies/${id}/questions?part=seal`],
    ["GET", "/studies/[study]/review/items/[item]", MEMBERS, `/studies/${id}/review/items/seal`],
    ...["review/controls", "controls/adopt"].map((page) => [
      "GET",
      `/studies/[study]/${page}/[control]`,
      MEMBERS,
      `/studies/${id}/${page}/cover`,
    ]),
    ["GET", "/studies/[study]/results/[result]", MEMBERS, `/studies/${id}/results/${result}`],
    [
      "GET",
      "/studies/[study]/results/[result]/[item]",
      MEMBERS,
      `/studies/${id}/results/${result}/seal`,
    ],
    ["GET", "/projector/[study]", MEMBERS, `/projector/${id}`],
    ["GET", "/preview/[study]", MEMBERS, `/preview/${id}`],
    ["GET", "/api/studies/[study]/[file]", MEMBERS, `/api/studies/${id}/archive.json`],
    ["GET", "/api/results/[result]/[file]", MEMBERS, `/api/results/${result}/estimates.csv`],
    ["POST", "/api/studies/[study]/import", EDITORS, `/api/studies/${id}/import`, SHEET],
    ["POST", "/api/studies/[study]/rules", EDITORS, `/api/studies/${id}/rules`, SHEET],
    ["GET", "/api/studies/[study]/attachments", MEMBERS, `/api/studies/${id}/attachments`],
    ["POST", "/api/studies/[study]/attachments", EDITORS, `/api/studies/${id}/attachments`, SHEET],
    ["GET", "/api/studies/[study]/logo", MEMBERS, `/api/studies/${id}/logo`],
    ["POST", "/api/studies/[study]/logo", EDITORS, `/api/studies/${id}/logo`, { data: PNG }],
    ["GET", "/api/studies/[study]/workshop", EDITORS, `/api/studies/${id}/workshop`],
    [
      "POST",
      "/api/studies/[study]/workshop",
      EDITORS,
      `/api/studies/${id}/workshop`,
      { data: { type: "end", workshop: id } },
    ],
    [
      "GET",
      "/api/studies/[study]/workshop/projector",
      MEMBERS,
      `/api/studies/${id}/workshop/projector`,
    ],
    ["GET", "/api/expert/workshop", ["expert"], "/api/expert/workshop"],
    [
      "POST",
      "/api/expert/workshop",
      ["expert"],
      "/api/expert/workshop",
      { data: { type: "attend" } },
    ],
    ["GET", "/api/revisions/[revision]/[file]", MEMBERS, `/api/revisions/${revision}/report.pdf`],
    ["GET", "/api/attachments/[attachment]", MEMBERS, `/api/attachments/${attachment}`],
    [
      "GET",
      "/api/expert/attachments/[attachment]",
      [],
      `/api/expert/attachments/${attachment}?pass=${"0".repeat(32)}`,
    ],
    ["GET", "/paper/[expert]", EDITORS, `/paper/${experts[0].id}`],
    ...["response", "workbook"].map((name) => [
      "GET",
      "/api/paper/[expert]/[step]",
      EDITORS,
      paper(name),
    ]),
    ...["answers", "submit", "reopen", "workbook"].map((name) => [
      "POST",
      "/api/paper/[expert]/[step]",
      EDITORS,
      paper(name),
      name === "workbook" ? SHEET : step,
    ]),
    ...["/studies", "/studies/new", "/account"].map((page) => ["GET", page, FACILITATORS, page]),
    ["GET", "/api/tasks", FACILITATORS, "/api/tasks"],
    [
      "POST",
      "/api/studies",
      FACILITATORS,
      "/api/studies?preview",
      { data: fixture("links-fpso.study") },
    ],
    ["GET", "/studies/spreadsheet", FACILITATORS, "/studies/spreadsheet"],
    [
      "POST",
      "/api/worksheets",
      FACILITATORS,
      "/api/worksheets",
      {
        multipart: {
          file: { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Risk\nFire") },
        },
      },
    ],
    ["GET", "/people", ["Credence's owner"], "/people"],
    ...["response", "questionnaire", "workbook"].map((name) => [
      "GET",
      `/api/expert/${name}`,
      ["expert"],
      `/api/expert/${name}`,
    ]),
    ...["answers", "submit", "reopen", "workbook"].map((name) => [
      "POST",
      `/api/expert/${name}`,
      ["expert"],
      `/api/expert/${name}`,
      name === "workbook" ? SHEET : step,
    ]),
    ["GET", "/e/[token]", [], `/e/${experts[0].token.slice(0, 32)}${"0".repeat(32)}`],
    [
      "GET",
      "/e/[token]/propose",
      [],
      `/e/${experts[0].token.slice(0, 32)}${"0".repeat(32)}/propose`,
    ],
    ["GET", "/api/expert/proposals", ["expert"], "/api/expert/proposals"],
    ["POST", "/api/expert/proposals", ["expert"], "/api/expert/proposals", step],
    ["GET", "/api/auth/callback/sso", [], "/api/auth/callback/sso?code=x"],
  ];
}

/** These show nothing of any study or account. */
export const OPEN_ROUTES = [
  "/join",
  "/api/join",
  "/",
  "/sign-in",
  "/setup/[token]",
  "/password",
  "/password/[token]",
  "/api/health",
  "/_not-found",
  "/_global-error",
];
