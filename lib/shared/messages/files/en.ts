export default {
  preview: "Here each expert can download a workbook of their own, and upload it filled in.",
  notFetched: "The workbook could not be fetched. Check the connection, and try again.",
  steps:
    "Download your workbook, fill in its yellow cells, and upload it here. It holds what you have answered so far.",
  download: "Download my workbook",
  upload: "Upload it",
  savedAlready: "Everything in this workbook is saved already.",
  answers: "Answers",
  save: "Save these answers",
  saved: "Your answers are saved. They count once you submit them.",
  problems: "Problems",
  notes: "Notes",
  toMend: "{count, plural, one {# problem} other {# problems}} to mend. Nothing has been imported.",
  notSent:
    "The file could not be sent. Check the connection; if the file has been changed since you chose it, choose it again.",
  tooLarge: "The file is larger than the limit of {megabytes} MB.",
  attachments: "Attachments",
  picture: "Picture, {size}",
  document: "PDF, {size}",
};
