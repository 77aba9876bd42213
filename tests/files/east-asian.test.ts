import { strFromU8, unzipSync } from "fflate";
import { extractText, getDocumentProxy } from "unpdf";
import { expect, test } from "vitest";
import { bullets, figures, paragraph, table, words } from "@/lib/files/report/blocks";
import { writeDocx } from "@/lib/files/report/docx";
import { writePdf } from "@/lib/files/report/pdf";
import { toPng } from "@/lib/files/report/png";
import { chart, text, textWidth, wrapText } from "@/lib/shared/charts/svg";

const CHINESE = "冷却水泵的机械密封泄漏，导致（主机）停车。";
const JAPANESE = "圧力逃がし弁が働かず、タンクが破裂する。";
const KOREAN = "냉각수 펌프의 밀봉이 파손되어 똠방 누설된다.";
const TRADITIONAL = "安全閥卡住，壓力過高。";
const MIXED = "Überlauf 溢流 Ω перелив 넘침 fill";
const SAMPLES = [CHINESE, JAPANESE, KOREAN, TRADITIONAL, MIXED];

const reportOf = (title, blocks) => ({
  title,
  purpose: "",
  header: { reference: "", status: "", isDraft: false },
  facts: [],
  footer: "",
  createdAt: new Date(0),
  chapters: [{ title: "Made up", blocks }],
});
const unspaced = (words) => words.replace(/\s/g, "");

test("a PDF has every character, in regular and in bold, from subsets", async () => {
  const blocks = SAMPLES.flatMap((sample) => [{ kind: "lead", text: sample }, paragraph(sample)]);
  const pdf = await writePdf(reportOf("Made up", [...blocks, paragraph("ก")]));
  const found = unspaced((await extractText(new Uint8Array(pdf), { mergePages: true })).text);
  for (const sample of SAMPLES) expect(found).toContain(unspaced(sample + sample));
  // No font has Thai, which shows that a missing glyph would be noticed.
  expect(found).not.toContain("ก");
  for (const font of ["Hans-Regular", "Hans-Bold", "KR-Regular", "KR-Bold"])
    expect(pdf.includes(`+NotoSans${font}`)).toBe(true);
  // The smallest of those fonts has 4.5 MB.
  expect(pdf.length).toBeLessThan(500_000);
  expect((await writePdf(reportOf("Ω", [paragraph("перелив")]))).includes("Noto")).toBe(false);
});

test("lines keep within the margins, and none starts with a stop", async () => {
  const long = `${CHINESE}P-101${JAPANESE}`.repeat(12);
  const columns = [words("失效模式", 3), words("原因", 3), figures("指数")];
  const blocks = [
    paragraph(long),
    ...bullets([KOREAN.repeat(9)]),
    ...table(columns, [[long, MIXED, "约 7.5"]]),
  ];
  const pdf = await getDocumentProxy(new Uint8Array(await writePdf(reportOf("Made up", blocks))));
  const { items } = await (await pdf.getPage(2)).getTextContent();
  const rightEdges = items.map(({ transform, width }) => transform[4] + width);
  expect(Math.max(...rightEdges)).toBeLessThan(595.28 - 56 + 3);
  const atMargin = items.filter(({ transform, str }) => str && transform[4] < 57);
  expect(atMargin.length).toBeGreaterThan(10);
  expect(atMargin.filter(({ str }) => /^[，。、）]/.test(str))).toEqual([]);
  expect(unspaced(items.map(({ str }) => str).join("")).split(long)).toHaveLength(3);
});

test("a PNG draws different characters differently, and bold as bold", () => {
  const drawn = (words, bold) => toPng(chart("", 60, [text(10, 50, words, { bold })]));
  for (const [one, other] of ["泵阀", "働込", "똠밀"]) {
    // Beside a ligature, which gives the fonts different numbers of glyphs.
    expect(drawn(`fill ${one}`).equals(drawn(`fill ${other}`))).toBe(false);
    expect(drawn(one).equals(drawn(one, true))).toBe(false);
  }
  expect(drawn(MIXED, true).equals(drawn("", true))).toBe(false);
});

test("a chart's labels are wrapped and cut by their full width", () => {
  expect(textWidth("密封泄漏", 12)).toBe(48);
  expect(wrapText("机械密封，泄漏停车", 12, 50, 2)).toEqual(["机械密", "封，泄漏停车"]);
  expect(wrapText("Seal of the pump leaks", 12, 60, 2)).toEqual(["Seal of", "the pump leaks"]);
  expect(text(0, 0, CHINESE, { room: 60 })).toContain(">冷却水泵…<");
});

test.each([
  [CHINESE, "Microsoft YaHei", "zh-CN"],
  [JAPANESE, "Yu Gothic", "ja-JP"],
  [KOREAN, "Malgun Gothic", "ko-KR"],
])("Word names a font and a language for %s", async (sample, font, language) => {
  const files = unzipSync(await writeDocx(reportOf(sample, [paragraph(sample)])));
  const styles = strFromU8(files["word/styles.xml"]);
  expect(styles).toContain(`w:eastAsia="${font}"`);
  expect(styles).toContain(`w:eastAsia="${language}"`);
  expect(styles).toContain('w:ascii="Arial"');
});
