export default {
  title: "Diese Seite konnte nicht angezeigt werden",
  text: "Der Server startet vielleicht gerade neu. Alles Gespeicherte ist sicher.",
  retry: "Erneut versuchen",
  reference:
    "Wenn es so bleibt, informieren Sie, wer dieses Credence betreibt. Die Ursache steht im Protokoll unter {digest}.",
};
