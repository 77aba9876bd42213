export interface StudyPageProps<Params = unknown> {
  params: Promise<{ study: string } & Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}
