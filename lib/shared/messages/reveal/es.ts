export default {
  voters:
    "{count, plural, one {Ha votado # persona} other {Han votado # personas}}. Cada círculo cuenta las respuestas centradas en ese punto.",
  earlier: "La votación {vote, number} aparece en línea discontinua.",
  movement: "El desacuerdo pasó del {before} % al {after} % de la escala.",
  late: "{count, plural, one {# voto tardío cuenta, pero no se dibuja} other {# votos tardíos cuentan, pero no se dibujan}}.",
  changed: "{count, plural, =0 {Nadie cambió} one {# cambió} other {# cambiaron}}",
  noAnswers: "Sin respuestas",
  agreed: "Valor acordado: {value}",
  reasons: "Motivos",
};
