export default {
  unknown: "Weiß ich nicht",
  abstain: "Nicht mein Fachgebiet",
  pair: "{first} oder {second}",
  withControl: "{title}, mit „{control}“",
  matterEqually: "„{first}“ und „{second}“ sind gleich wichtig",
  mattersMore:
    "„{more}“ ist {step, select, s2 {geringfügig} s3 {etwas} s4 {etwas bis deutlich} s5 {deutlich} s6 {deutlich bis sehr viel} s7 {sehr viel} s8 {sehr viel bis extrem viel} other {extrem viel}} wichtiger ({times})",
  circle:
    "Sie stellen „{first}“ über „{second}“ und „{second}“ über „{third}“, aber „{third}“ über „{first}“.",
  level: "„{one}“ gleichauf mit „{other}“",
  above: "„{one}“ {times} über „{other}“",
  triad: "Sie sehen {first} und {second}. Damit läge {implied}, Sie sehen aber {third}.",
  exactly: "genau {value}",
  anywhere: "irgendwo zwischen {low} und {high}",
  mostLikely: "am ehesten {likely}, und zwischen {low} und {high}",
  span: "{low} bis {high}",
  mainly: "überwiegend {terms}",
  explained: "{said}: {meaning}",
  quantiles: "etwa {middle}, und zu 90% sicher zwischen {low} und {high}",
  sure: "{answer} (zu {percent}% sicher)",
  leftOpen: "{percent}% offen",
  typically: "Typisch {core}",
  typicallyDown: "Typisch {core}, teils hinab bis {low}",
  typicallyUp: "Typisch {core}, teils hinauf bis {high}",
  typicallyBoth: "Typisch {core}, teils hinab bis {low} und hinauf bis {high}",
  never: "nie",
  always: "immer",
  frequency: "{rounded, select, yes {etwa } other {}}{times} von {outOf}",
  frequencyIn:
    "{rounded, select, yes {etwa } other {}}{times} von {outOf} {period, select, hour {Stunden} day {Tagen} week {Wochen} month {Monaten} year {Jahren} other {Anforderungen}}",
  onceIn:
    "einmal in {time} {unit, select, year {{count, plural, =1 {Jahr} other {Jahren}}} day {{count, plural, =1 {Tag} other {Tagen}}} other {{count, plural, =1 {Stunde} other {Stunden}}}}",
  enterNumber: "Geben Sie eine Zahl ein.",
  notNumber: "„{typed}“ ist keine Zahl. Schreiben Sie etwa 7,5.",
  ambiguous: "„{typed}“ ist mehrdeutig. Schreiben Sie {decimal} oder {thousands}.",
  notTime:
    "Gefragt ist eine Wahrscheinlichkeit, keine Zeit. Schreiben Sie etwa 0,002 oder 0,2% oder 1 von 500.",
  tooOften:
    "Das ist öfter als einmal pro {period, select, hour {Stunde} day {Tag} week {Woche} month {Monat} year {Jahr} other {Anforderung}}. Wenn es jedes Mal eintritt, geben Sie 100% ein.",
  thousandsOrDecimals:
    "„{typed}“ kann Tausender oder Dezimalstellen meinen. Schreiben Sie es ohne Trennzeichen.",
  notProbability:
    "„{typed}“ ist keine Wahrscheinlichkeit. Schreiben Sie etwa 0,002; 0,2%; 2e-3 oder 1 von 500.",
  probabilityRange: "Eine Wahrscheinlichkeit liegt zwischen 0 und 1, also 0% und 100%.",
  meantOneIn: "Meinten Sie 1 von {typed}?",
  meantPercent: "Meinten Sie {typed}% oder 1 von {typed}?",
  confidenceForm: "Schreiben Sie die Sicherheit in Prozent nach dem @, etwa 7 @ 80%.",
  confidenceRange: "Die Sicherheit muss über 0% liegen und darf höchstens 100% betragen.",
  doubtfulCommas: "Die Kommas in „{typed}“ sind mehrdeutig. Trennen Sie die Zahlen mit Semikolons.",
  notRating:
    "„{typed}“ ist keine Bewertung. Schreiben Sie 7,5 oder 6–8 oder (6,5; 8; 9,5), ein Wort der Skala oder ?.",
  tooManyChances: "Eine Wahrscheinlichkeit hat 1 bis 4 Zahlen, nicht {count}.",
  tooManyPoints:
    "Eine Bewertung hat 1 bis 4 Zahlen, nicht {count}. Schreiben Sie mit Dezimalkomma (6,5; 8; 9,5).",
  outOfOrder:
    "Die Reihenfolge stimmt nicht: {later} steht nach {earlier}. Die Werte müssen aufsteigen.",
  offScale: "{value} liegt außerhalb der Skala, die von {min} bis {max} reicht.",
  wrongForm:
    "{kind, select, rate {Eine Bewertung} compare {Ein Vergleich} chance {Eine Wahrscheinlichkeit} severity {Ein Schweregrad} other {Eine Kalibrierungsfrage}} lässt die Form „{form}“ nicht zu.",
  beliefsTooHigh: "Die Anteile ergeben {percent}%. Senken Sie sie auf höchstens 100%.",
  mustBePositive: "Diese Größe ist größer als 0, also müssen es auch alle drei Zahlen sein.",
  tooLarge: "Die Zahlen müssen innerhalb von ±{limit} liegen.",
  mustRise: "Jede der drei Zahlen muss größer sein als die vorige.",
  noSuchTerm: "Die Skala hat keinen Begriff „{term}“. Wählen Sie aus {terms}.",
  typedTo: "bis",
  typedIn: "von|zu|aus|pro",
  typedHours: "stunden|stunde|std",
  typedDays: "tagen|tage|tag",
  typedWeeks: "wochen|woche",
  typedMonths: "monaten|monate|monat",
  typedYears: "jahren|jahre|jahr",
};
