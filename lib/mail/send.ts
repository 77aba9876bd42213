import type { SendMailOptions, Transporter } from "nodemailer";
import type { MailRow } from "@/db/schema";
import { MOST_ATTEMPTS } from "@/lib/jobs/add-job";
import { publicUrl } from "@/lib/server/environment";

export type Sent = Pick<MailRow, "state" | "reason">;

/** One attempt. A 5xx reply is permanent (RFC 5321); anything else is worth another, while attempts remain. */
export async function send(
  transport: Transporter,
  { id, attempts }: Pick<MailRow, "id" | "attempts">,
  sender: { name: string; address: string },
  message: SendMailOptions,
): Promise<Sent> {
  try {
    await transport.sendMail({
      ...message,
      from: { name: `${sender.name} via Credence`, address: process.env.MAIL_FROM || sender.address },
      replyTo: sender,
      // The same on every attempt, so that a mailbox can drop a copy sent again after a crash.
      messageId: `<${id}@${new URL(publicUrl()).hostname}>`,
    });
    return { state: "accepted", reason: null };
  } catch (error) {
    const {
      responseCode = 0,
      response,
      message: cause,
    } = error as Error & { responseCode?: number; response?: string };
    const final = responseCode >= 500 || attempts + 1 >= MOST_ATTEMPTS;
    return { state: final ? "failed" : "queued", reason: (response ?? cause).replaceAll("\0", "").slice(0, 500) };
  }
}
