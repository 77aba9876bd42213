import type { ComponentType } from "react";
import type { LazyCode } from "@/lib/client/lazy-code";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import type { MessageKey } from "@/lib/shared/i18n/translator";

// What each kind of question gives the questionnaire. ../registry.ts lists the kinds.

export interface CardProps<S extends Section = Section, Q extends Question = Question> {
  section: S;
  question: Q;
  /** The screen suggests that the expert look at this question again. */
  marked?: boolean;
}

export interface ScreenProps<S extends Section = Section> {
  section: S;
  /** Shows a question of any kind, since a section may hold several kinds. */
  Card: ComponentType<CardProps>;
}

/** A screen that belongs to a kind of question but to no one section. */
export interface ExtraScreen {
  /** Its heading while its code is being fetched. */
  title: MessageKey;
  wide: boolean;
  code: LazyCode<ComponentType>;
}

export interface QuestionKind<S extends Section = Section, Q extends Question = Question> {
  /** One question with its answer form, bound to the outbox. */
  card: LazyCode<ComponentType<CardProps<S, Q>>>;
  /** By their names in the page's address. */
  extraScreens: Record<string, ExtraScreen>;
}

export interface SectionKind<S extends Section = Section> {
  screen: LazyCode<ComponentType<ScreenProps<S>>>;
  /** Where "All sections" lists it. */
  listedUnder: "general" | "items";
  /** Shown beside the heading of the list of items. It is part of the first page's code. */
  ListShortcut: ComponentType | null;
}
