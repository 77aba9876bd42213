export default {
  unknown: "No lo sé",
  abstain: "Fuera de mi campo",
  pair: "{first} o {second}",
  withControl: "{title}, con «{control}»",
  matterEqually: "«{first}» y «{second}» importan por igual",
  mattersMore:
    "«{more}» importa {step, select, s2 {ligeramente} s3 {moderadamente} s4 {entre moderada y fuertemente} s5 {fuertemente} s6 {entre fuerte y muy fuertemente} s7 {muy fuertemente} s8 {entre muy fuerte y extremadamente} other {extremadamente}} más ({times})",
  circle:
    "Ha puesto «{first}» por encima de «{second}» y «{second}» por encima de «{third}», pero «{third}» por encima de «{first}».",
  level: "«{one}» al nivel de «{other}»",
  above: "«{one}» {times} por encima de «{other}»",
  triad: "Ha puesto {first} y {second}. Eso dejaría {implied}, pero ha puesto {third}.",
  exactly: "exactamente {value}",
  anywhere: "cualquier valor entre {low} y {high}",
  mostLikely: "lo más probable, {likely}, y entre {low} y {high}",
  span: "{low} a {high}",
  mainly: "sobre todo {terms}",
  explained: "{said}: {meaning}",
  quantiles: "en torno a {middle}, con un 90% de seguridad de que está entre {low} y {high}",
  sure: "{answer} ({percent}% de seguridad)",
  leftOpen: "{percent}% sin asignar",
  typically: "Normalmente {core}",
  typicallyDown: "Normalmente {core}, en parte baja hasta {low}",
  typicallyUp: "Normalmente {core}, en parte sube hasta {high}",
  typicallyBoth: "Normalmente {core}, en parte baja hasta {low} y sube hasta {high}",
  never: "nunca",
  always: "siempre",
  frequency: "{rounded, select, yes {aprox. } other {}}{times} de cada {outOf}",
  frequencyIn:
    "{rounded, select, yes {aprox. } other {}}{times} de cada {outOf} {period, select, hour {horas} day {días} week {semanas} month {meses} year {años} other {demandas}}",
  onceIn:
    "una vez cada {time} {unit, select, year {{count, plural, =1 {año} other {años}}} day {{count, plural, =1 {día} other {días}}} other {{count, plural, =1 {hora} other {horas}}}}",
  enterNumber: "Escriba un número.",
  notNumber: "«{typed}» no es un número. Escríbalo como 7,5 o 7.5.",
  ambiguous: "«{typed}» puede leerse de dos formas. Escriba {decimal} o {thousands}.",
  notTime:
    "Aquí se pide una probabilidad, no un tiempo. Escríbala como 0,002, 0,2% o 1 de cada 500.",
  tooOften:
    "Eso es más de una vez por {period, select, hour {hora} day {día} week {semana} month {mes} year {año} other {demanda}}. Si ocurre siempre, escriba 100%.",
  thousandsOrDecimals: "«{typed}» podría indicar miles o decimales. Escríbalo sin separador.",
  notProbability:
    "«{typed}» no es una probabilidad. Escríbala como 0,002; 0,2%; 2e-3 o 1 de cada 500.",
  probabilityRange: "Una probabilidad va de 0 a 1, o de 0% a 100%.",
  meantOneIn: "¿Quería decir 1 de cada {typed}?",
  meantPercent: "¿Quería decir {typed}% o 1 de cada {typed}?",
  confidenceForm: "Escriba la seguridad como porcentaje tras @, por ejemplo 7 @ 80%.",
  confidenceRange: "La seguridad debe ser mayor que 0% y como máximo 100%.",
  doubtfulCommas:
    "Las comas de «{typed}» pueden leerse de dos formas. Separe los números con punto y coma.",
  notRating:
    "«{typed}» no es una valoración. Escriba 7,5 o 6–8 o (6,5; 8; 9,5), una palabra de la escala o ?.",
  tooManyChances: "Una probabilidad tiene de 1 a 4 números, no {count}.",
  tooManyPoints:
    "Una valoración tiene de 1 a 4 números, no {count}. Con coma decimal, escriba (6,5; 8; 9,5).",
  outOfOrder:
    "Los puntos están desordenados: {later} va después de {earlier}. Deben ir de menor a mayor.",
  offScale: "{value} está fuera de la escala, que va de {min} a {max}.",
  wrongForm:
    "{kind, select, rate {Una valoración} compare {Una comparación} chance {Una probabilidad} severity {Una gravedad} other {Una pregunta de calibración}} no admite la forma «{form}».",
  beliefsTooHigh: "Los porcentajes suman {percent}%. Redúzcalos a 100% o menos.",
  mustBePositive: "Esta magnitud es mayor que 0, así que los tres números deben serlo.",
  tooLarge: "Los números deben estar dentro de ±{limit}.",
  mustRise: "Cada uno de los tres números debe ser mayor que el anterior.",
  noSuchTerm: "La escala no tiene el término «{term}». Elija uno de {terms}.",
  typedTo: "a|hasta",
  typedIn: "de cada|entre|de|en",
  typedHours: "horas|hora",
  typedDays: "días|día|dias|dia",
  typedWeeks: "semanas|semana",
  typedMonths: "meses|mes",
  typedYears: "años|año",
};
