export default {
  greeting: "Le damos la bienvenida, {name}",
  purpose: "{facilitator} le pide su juicio sobre los riesgos de este sistema.",
  returnedTitle: "{facilitator} le pide que lo revise",
  returnedText: "Cambie sus respuestas o manténgalas, y envíelas de nuevo.",
  noQuestions: "En esta ronda no hay preguntas para usted",
  notOpen: "El cuestionario aún no está abierto",
  keepLink: "Guarde este enlace: funcionará en cuanto {facilitator} tenga preguntas para usted.",
  controlsTitle:
    "Esta ronda pregunta qué {count, plural, one {cambiaría un control} other {cambiarían # controles}}",
  controlsText:
    "Un control es una medida contra un riesgo: aquí, {controls}. Cada pantalla parte de su respuesta actual. Mueva solo lo que el control cambiaría, o pulse «Sin cambios».",
  moreControls: "{count} más",
  presentAnswersStay: "Sus respuestas sobre la situación actual quedan como las dio.",
  changedQuestionsFirst: "Algunas preguntas sobre la situación actual son nuevas y van primero.",
  time: "Duración aproximada: {time}",
  questions:
    "{count, plural, one {# pregunta} other {# preguntas}}. Dé su propio juicio; «No lo sé» también es una respuesta útil.",
  privacyTitle: "Quién ve sus respuestas",
  privacyText:
    "{facilitator}, que dirige este estudio, las ve con su nombre y puede incluirlas en los informes. Los demás expertos nunca ven aquí su nombre, y solo ven sus respuestas si se comparten de forma anónima en una ronda posterior o en un taller.",
  stopTitle: "Pare cuando quiera",
  stopText:
    "Las respuestas se guardan sobre la marcha. Con este enlace puede volver desde cualquier dispositivo.",
  deadline: "Responda antes del <time></time>",
  deadlineText: "Puede cambiar sus respuestas hasta que se cierre la ronda.",
  roundTitle: "Esta es la ronda {round}",
  roundText:
    "En las preguntas que no han cambiado figura su respuesta anterior. Manténgala o revísela, y envíe de nuevo.",
  continue: "Continuar",
  start: "Empezar",
  contact: "¿Dudas? Escriba a <link>{email}</link>.",
};
