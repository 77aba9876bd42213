export default {
  title: "Unirse a un taller",
  code: "Código",
  codeHint: "Los {digits, number} dígitos que ve en la pantalla o que le da quien coordina.",
  name: "Su nombre",
  nameHint: "Para que quien coordina sepa a quién admitir.",
  ask: "Solicitar acceso",
  shortCode: "El código tiene {digits, number} dígitos. Compruébelo en la pantalla.",
  badCode:
    "Este código es incorrecto o ha caducado. Compruébelo en la pantalla o pida uno nuevo a quien coordina.",
  badName: "Escriba su nombre, con un máximo de {length, number} caracteres.",
  tooMany:
    "Se han probado demasiados códigos incorrectos. Espere un minuto o escanee el código QR, que funciona al instante.",
  full: "Hay demasiadas personas esperando. Avise a quien coordina.",
  unreachable: "No se pudo contactar con el servidor. Compruebe su conexión e inténtelo de nuevo.",
  waitingTitle: "Esperando la admisión",
  waitingText:
    "Ha solicitado acceso como <mark>{name}</mark>. Esta página continuará sola cuando quien coordina le admita.",
  tag: "Quien coordina puede pedirle este número",
  offline: "Sin conexión. Conserva su turno y esta página sigue intentándolo.",
  startAgain: "Empezar de nuevo",
  declinedTitle: "No se le ha admitido",
  declinedText: "Si se trata de un error, hable con quien coordina y empiece de nuevo.",
  goneTitle: "Esta solicitud ya no está abierta",
  goneText:
    "Es posible que el taller haya terminado. Para unirse a uno, empiece de nuevo con el código que aparece ahora en la pantalla.",
  admittedTitle: "Se le ha admitido",
  goOn: "Continuar como {name}",
};
