import { LazyCode } from "@/lib/client/lazy-code";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import { GridLink, gridCode } from "./rating/grid-link";
import type { ExtraScreen, QuestionKind, SectionKind } from "./shared/contract";

// Every kind of question, as the expert sees it. A kind that lacks a piece does not compile.
// This file is part of the first page, so it reaches each kind's views only through import().

type QuestionOf<Kind> = Extract<Question, { kind: Kind }>;
type SectionOf<Kind> = Extract<Section, { kind: Kind }>;
/** The sections in which a kind of question can stand. */
type SectionWith<Kind, S extends Section = Section> = S extends unknown
  ? Kind extends S["questions"][number]["kind"]
    ? S
    : never
  : never;

interface Registry {
  questions: { [Kind in Question["kind"]]: QuestionKind<SectionWith<Kind>, QuestionOf<Kind>> };
  sections: { [Kind in Section["kind"]]: SectionKind<SectionOf<Kind>> };
}

const KINDS: Registry = {
  questions: {
    rate: {
      card: new LazyCode(async () => (await import("./rating/views")).Card),
      extraScreens: {
        table: { title: "questionnaire.rateAll", wide: true, code: gridCode },
      },
    },
    compare: {
      card: new LazyCode(async () => (await import("./comparison/views")).Card),
      extraScreens: {},
    },
    chance: {
      card: new LazyCode(async () => (await import("./chance/views")).Card),
      extraScreens: {},
    },
    severity: {
      card: new LazyCode(async () => (await import("./severity/views")).Card),
      extraScreens: {},
    },
    seed: {
      card: new LazyCode(async () => (await import("./calibration/views")).Card),
      extraScreens: {},
    },
  },
  sections: {
    rate: {
      screen: new LazyCode(async () => (await import("./rating/views")).RatingScreen),
      listedUnder: "items",
      ListShortcut: GridLink,
    },
    compare: {
      screen: new LazyCode(async () => (await import("./comparison/views")).ComparisonScreen),
      listedUnder: "general",
      ListShortcut: null,
    },
    chance: {
      screen: new LazyCode(async () => (await import("./chance/views")).ChanceScreen),
      listedUnder: "items",
      ListShortcut: null,
    },
    seed: {
      screen: new LazyCode(async () => (await import("./calibration/views")).SeedScreen),
      listedUnder: "general",
      ListShortcut: null,
    },
  },
};

// The two casts below hold as long as an entry is used only with the value that found it.

export function questionKindOf({ kind }: Question): QuestionKind {
  return KINDS.questions[kind] as QuestionKind;
}

export function sectionKindOf({ kind }: Section): SectionKind {
  return KINDS.sections[kind] as SectionKind;
}

export const EXTRA_SCREENS: ReadonlyMap<string, ExtraScreen> = new Map(
  Object.values(KINDS.questions).flatMap(({ extraScreens }) => Object.entries(extraScreens)),
);

/** Starts fetching all that these sections need, so that they can be answered offline. */
export function preloadKinds(sections: readonly Section[]): void {
  for (const section of sections) {
    sectionKindOf(section).screen.start();
    for (const question of section.questions) questionKindOf(question).card.start();
  }
}
