import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LanguageLinks } from "@/components/facilitator/translations/language-links";
import { TranslationEditor } from "@/components/facilitator/translations/translation-editor";
import { Card } from "@/components/ui/card";
import { requireStudy } from "@/lib/server/guard/guard";
import { listTexts } from "@/lib/server/workflows/translations/list-texts";
import { isLanguage } from "@/lib/shared/i18n/languages";
import type { StudyPageProps } from "../props";
import { saveTranslationsAction } from "./actions";

export const metadata: Metadata = { title: "Translations" };

export default async function TranslationsPage({
  params,
  searchParams,
}: StudyPageProps & { searchParams: Promise<{ language?: string }> }): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id } = access.study;
  const { language } = await searchParams;
  const chosen = isLanguage(language) ? language : undefined;
  return (
    <Card
      title="Translations"
      hint="Experts read Credence and its templates’ scales in their own language. Here you add your own texts. Whatever you leave empty, they read as you wrote it."
    >
      <LanguageLinks study={id} chosen={chosen} />
      {chosen ? (
        <TranslationEditor
          key={chosen}
          study={id}
          language={chosen}
          rows={await listTexts(access, chosen)}
          save={saveTranslationsAction.bind(null, id, chosen)}
        />
      ) : (
        <p className="text-muted">Choose the language to translate into.</p>
      )}
    </Card>
  );
}
