export default {
  notAnswered: "Aún sin responder.",
  unfinished: "Escriba tres números crecientes.",
  addReason: "Añadir un motivo",
  intro:
    "Estas preguntas tienen respuesta conocida y pueden determinar cuánto cuenta su juicio. No las consulte. Dé su mejor estimación, y un valor bajo y otro alto entre los que, con un 90% de seguridad, esté el valor real.",
  low: "Bajo (5%)",
  best: "Mejor estimación",
  high: "Alto (95%)",
};
