import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MessagesProvider } from "@/components/ui/translator";
import { pageLanguage } from "@/lib/server/platform/page-language";
import { pageMessages } from "@/lib/shared/i18n/catalogues";
import { languageTag } from "@/lib/shared/i18n/languages";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Credence", template: "%s · Credence" },
  icons: { icon: { url: "/icon.svg", type: "image/svg+xml" }, apple: "/apple-touch-icon.png" },
  // It has no start_url, so a home-screen icon opens the page it was made from: an expert's own
  // link. Its display is "browser", since an installed app may not see the browser's unsent
  // answers.
  manifest: "/manifest.webmanifest",
};

// Every page depends on who asks, and study data must never be cached.
export const dynamic = "force-dynamic";

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const language = await pageLanguage();
  return (
    <html lang={languageTag(language)} className={GeistSans.variable}>
      <body>
        <MessagesProvider messages={pageMessages(language)}>{children}</MessagesProvider>
      </body>
    </html>
  );
}
