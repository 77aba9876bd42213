export default {
  instructions: "Instrucciones",
  scales: "Escalas",
  ratings: "Valoraciones",
  probabilities: "Probabilidades",
  severities: "Gravedades",
  comparisons: "Comparaciones",
  calibration: "Calibración",
  withControls: "Con controles",
  owner: "Para {expert}, ronda {round}. De {facilitator} ({email}).",
  controlsHelp:
    "La hoja «Con controles» supone que un control está implantado. Cada celda amarilla parte de su respuesta actual: cambie solo lo que el control cambiaría.",
  ratingHelp:
    "Rellene las celdas amarillas de las otras hojas. La hoja Escalas explica qué significan las palabras. Una valoración puede ser:",
  ratingForms:
    "• una palabra de la escala, de la lista de la celda\n• un número: 7,5\n• un intervalo: 6-8\n• mínimo plausible, más probable, máximo plausible: (6,5; 8; 9,5)\n• mínimo, más probable desde, más probable hasta, máximo: (5,5; 6,5; 9; 10)\n• ? si no lo sabe, o n/a si queda fuera de su campo",
  ratingNotes:
    "También vale el punto decimal. Una celda vacía no es una respuesta. Añada @ 80% a una valoración para indicar su grado de seguridad.",
  chanceHelp:
    "Rellene las celdas amarillas de las otras hojas. La hoja Escalas explica qué significan las palabras. Una probabilidad puede ser:",
  chanceForms:
    "• una palabra, de la lista de la celda\n• un número: 0,002 o 0,2% o 2e-3 o 1/500\n• un intervalo: 1%-2%\n• mínimo plausible, más probable, máximo plausible: (1%; 2%; 5%)\n• mínimo, más probable desde, más probable hasta, máximo: (1%; 2%; 3%; 5%)\n• ? si no lo sabe, o n/a si queda fuera de su campo",
  chanceNotes:
    "Una celda vacía no es una respuesta. Añada @ 80% a una respuesta para indicar su grado de seguridad.",
  whenDone:
    "Cuando termine, guarde el archivo. Súbalo con su enlace privado, en «{screen}», o envíelo a {email}.",
  leaveMark:
    "No modifique lo que sigue. Indica a Credence de quién es este libro y qué ha cambiado usted.",
  unknown: "No lo sé.",
  abstain: "Fuera de mi campo.",
  range: "{name}, de {min} a {max}",
  described: "{name}. {description}",
  termMeaning: "{description} {shape}.",
  equal: "Igual de importantes.",
  firstMore: "El primero es {times} veces más importante.",
  secondMore: "El segundo es {times} veces más importante.",
  steps: "3 es moderadamente más importante; 5, mucho; 7, muchísimo, y 9, extremadamente.",
  within: "Dentro de",
  item: "Elemento",
  description: "Descripción",
  reasonFor: "Motivo de {name}",
  itemId: "Id del elemento",
  section: "Sección",
  asked: "Qué se pregunta",
  answer: "Su respuesta",
  reason: "Su motivo",
  questionKey: "Clave de la pregunta",
  notAsked: "(no se pregunta)",
  reference: "Referencia: {reference}",
  seeFiles: "Abra su enlace para ver: {files}",
  cutShort: "… Abra su enlace para ver el resto.",
  seedHelp:
    "Escriba mínimo; mejor estimación; máximo, de modo que tenga un 90% de seguridad de que el valor real está entre ellos.",
  compare: "¿Cuántas veces más importante es «{first}» que «{second}»?",
  optional: "{question} (Opcional.)",
  suppose: "Suponga que «{control}» está implantado.",
  presentAnswer: "Su respuesta actual: {answer}.",
  knownValue: "Se conoce hoy, por datos: {answer}.",
  noPresentAnswer: "No dio respuesta para la situación actual.",
  rangePrompt:
    "Elija una palabra o escriba números de {min} a {max}: uno, un intervalo o (mínimo; más probable; máximo).",
  ratePrompt:
    "Elija una palabra o escriba un número, un intervalo o (mínimo; más probable; máximo).",
  chancePrompt:
    "Elija una palabra o escriba 0,2%, 1/500, un intervalo o (mínimo; más probable; máximo).",
  severityPrompt: "Elija una palabra.",
  comparePrompt: "3 si el primero importa tres veces más; 1/3 si es el segundo; 1 si son iguales.",
  compareWarning: "No es un paso de la escala. Vale cualquier número de 1/9 a 9, pero nada más.",
  notComparison: "«{typed}» no es una comparación. Escriba un número de 1/9 a 9, como 3 o 1/3.",
  notThreeNumbers: "Escriba tres números: mínimo; mejor estimación; máximo.",
  notText:
    "Excel lo ha convertido en una fecha, un error o una fórmula. Dé a la celda formato de texto y escríbalo de nuevo.",
  inCell: "Hoja «{sheet}», fila {row}, columna {column}: {message}",
  otherProblem:
    "El libro ya no tiene la forma con la que se descargó. Descargue uno nuevo y copie sus respuestas, o envíe el archivo a quien le invitó. ({detail})",
  otherItem:
    "El elemento de esta fila no corresponde a su id. Deshaga cualquier ordenación o cambio de nombre, o descargue el libro de nuevo.",
  otherRound:
    "Este libro se creó para otra ronda u otro estudio. Descargue el suyo y copie en él sus respuestas.",
  otherExpert:
    "Este libro se creó para otra persona. Descargue el suyo y copie en él sus respuestas.",
  toEnter: "{count, plural, one {# respuesta} other {# respuestas}} por introducir.",
  toEnterAndReplace:
    "{count, plural, one {# respuesta} other {# respuestas}} por introducir, {replaced, number} en lugar de lo ya guardado.",
  newer:
    "{count, plural, one {# respuesta cambió} other {# respuestas cambiaron}} fuera de este libro después de crearlo. Se conserva la versión más reciente.",
  earlierReason: "el motivo «{reason}»",
  inPlaceOf: "{answer}; sustituye: {replaced}",
};
