export default {
  nothingSaved: "No se guarda",
  saved: "Guardado",
  automatic: "Autoguardado",
  saving: "Guardando…",
  status: "Estado de guardado",
  unfinished: "{count} sin terminar",
  notSent: "{count} sin enviar",
  offline: "Sin red: {count} en cola",
  carryOn:
    "Sin conexión. Continúe: sus respuestas se guardan en este dispositivo y se enviarán cuando vuelva.",
  keepOpen:
    "Sin conexión, y este navegador no guarda nada. Mantenga abierta esta página o {count, plural, one {se perderá # respuesta} other {se perderán # respuestas}}.",
  strandedTitle: "Algunas respuestas de una ronda anterior no llegaron al servidor",
  strandedText:
    "Esa ronda se ha cerrado. Puede descargarlas y enviarlas a quien coordina el estudio.",
  discardThem: "Descartarlas",
  discard: "Descartar",
  nothing: "Nada",
  conflictTitle: "Esto también se respondió en otra pestaña o en otro dispositivo",
  other: "La otra: {words}",
  thisOne: "Esta, del <time></time>: {words}",
  keepOther: "Conservar la otra",
  keepThis: "Conservar esta",
  moreToSettle: "{more} más por resolver",
  rejectedTitle:
    "{count, plural, one {No se pudo guardar # respuesta} other {No se pudieron guardar # respuestas}}",
  rejectedText:
    "{label}: {cause} Puede que se hayan cambiado las partes que le corresponden; recargue la página para verlo.",
  reason: "Motivo: {rationale}",
  fileTitle: "Respuestas que no llegaron a Credence",
  noAnswer: "Sin respuesta",
  settleFirst: "Hay respuestas sin guardar. Resuélvalas primero.",
  noConnection:
    "No hay conexión con el servidor. Sus respuestas se conservan; vuelva a intentarlo en un momento.",
  roundClosed: "Esta ronda se ha cerrado.",
};
