export default {
  instructions: "Anleitung",
  scales: "Skalen",
  ratings: "Bewertungen",
  probabilities: "Wahrscheinlichkeiten",
  severities: "Schweregrade",
  comparisons: "Vergleiche",
  calibration: "Kalibrierung",
  withControls: "Mit Maßnahmen",
  owner: "Für {expert}, Runde {round}. Von {facilitator} ({email}).",
  controlsHelp:
    "Das Blatt „Mit Maßnahmen“ nimmt an, dass eine Maßnahme umgesetzt ist. Jede gelbe Zelle geht von Ihrer jetzigen Antwort aus: Ändern Sie nur, was die Maßnahme ändern würde.",
  ratingHelp:
    "Füllen Sie die gelben Zellen auf den anderen Blättern aus. Das Blatt Skalen erklärt die Wörter. Eine Bewertung kann sein:",
  ratingForms:
    "• ein Wort der Skala, aus der Liste der Zelle\n• eine Zahl: 7,5\n• ein Bereich: 6-8\n• niedrigster plausibler, wahrscheinlichster, höchster plausibler Wert: (6,5; 8; 9,5)\n• niedrigster Wert, am wahrscheinlichsten von, bis, höchster Wert: (5,5; 6,5; 9; 10)\n• ? wenn Sie es nicht wissen, oder n/a, wenn es außerhalb Ihres Fachgebiets liegt",
  ratingNotes:
    "Dezimalpunkte gehen auch. Eine leere Zelle ist keine Antwort. Mit @ 80% hinter einer Bewertung geben Sie an, wie sicher Sie sind.",
  chanceHelp:
    "Füllen Sie die gelben Zellen auf den anderen Blättern aus. Das Blatt Skalen erklärt die Wörter. Eine Wahrscheinlichkeit kann sein:",
  chanceForms:
    "• ein Wort, aus der Liste der Zelle\n• eine Zahl: 0,002 oder 0,2% oder 2e-3 oder 1/500\n• ein Bereich: 1%-2%\n• niedrigster plausibler, wahrscheinlichster, höchster plausibler Wert: (1%; 2%; 5%)\n• niedrigster Wert, am wahrscheinlichsten von, bis, höchster Wert: (1%; 2%; 3%; 5%)\n• ? wenn Sie es nicht wissen, oder n/a, wenn es außerhalb Ihres Fachgebiets liegt",
  chanceNotes:
    "Eine leere Zelle ist keine Antwort. Mit @ 80% hinter einer Antwort geben Sie an, wie sicher Sie sind.",
  whenDone:
    "Speichern Sie die Datei, wenn Sie fertig sind. Laden Sie sie über Ihren persönlichen Link unter „{screen}“ hoch oder senden Sie sie an {email}.",
  leaveMark:
    "Lassen Sie das Folgende unverändert. Daran erkennt Credence, wessen Arbeitsmappe dies ist und was Sie geändert haben.",
  unknown: "Ich weiß es nicht.",
  abstain: "Außerhalb meines Fachgebiets.",
  range: "{name}, {min} bis {max}",
  described: "{name}. {description}",
  termMeaning: "{description} {shape}.",
  equal: "Gleich wichtig.",
  firstMore: "Das Erste ist {times}-mal so wichtig.",
  secondMore: "Das Zweite ist {times}-mal so wichtig.",
  steps: "3 heißt etwas, 5 deutlich, 7 sehr viel und 9 extrem viel wichtiger.",
  within: "Gehört zu",
  item: "Element",
  description: "Beschreibung",
  reasonFor: "Begründung für {name}",
  itemId: "Elementkennung",
  section: "Abschnitt",
  asked: "Was gefragt ist",
  answer: "Ihre Antwort",
  reason: "Ihre Begründung",
  questionKey: "Fragenkennung",
  notAsked: "(nicht gefragt)",
  reference: "Referenz: {reference}",
  seeFiles: "Über Ihren Link sehen Sie: {files}",
  cutShort: "… Den Rest sehen Sie über Ihren Link.",
  seedHelp:
    "Schreiben Sie niedrig; beste Schätzung; hoch, sodass der wahre Wert zu 90% dazwischen liegt.",
  compare: "Wievielmal so wichtig ist „{first}“ wie „{second}“?",
  optional: "{question} (Freiwillig.)",
  suppose: "Nehmen Sie an, „{control}“ ist umgesetzt.",
  presentAnswer: "Ihre jetzige Antwort: {answer}.",
  knownValue: "Heute aus Daten bekannt: {answer}.",
  noPresentAnswer: "Zum heutigen Zustand haben Sie nicht geantwortet.",
  rangePrompt:
    "Wählen Sie ein Wort oder geben Sie Zahlen von {min} bis {max} ein: eine, einen Bereich oder (niedrigste; wahrscheinlichste; höchste).",
  ratePrompt:
    "Wählen Sie ein Wort oder geben Sie eine Zahl, einen Bereich oder (niedrigste; wahrscheinlichste; höchste) ein.",
  chancePrompt:
    "Wählen Sie ein Wort oder geben Sie 0,2%, 1/500, einen Bereich oder (niedrigste; wahrscheinlichste; höchste) ein.",
  severityPrompt: "Wählen Sie ein Wort.",
  comparePrompt:
    "3, wenn das Erste dreimal so wichtig ist; 1/3, wenn das Zweite es ist; 1, wenn beide gleich wichtig sind.",
  compareWarning:
    "Das ist keine Stufe der Skala. Jede Zahl von 1/9 bis 9 geht, aber nichts anderes.",
  notComparison:
    "„{typed}“ ist kein Vergleich. Schreiben Sie eine Zahl von 1/9 bis 9, etwa 3 oder 1/3.",
  notThreeNumbers: "Schreiben Sie drei Zahlen: niedrig; beste Schätzung; hoch.",
  notText:
    "Excel hat daraus ein Datum, einen Fehler oder eine Formel gemacht. Formatieren Sie die Zelle als Text und geben Sie es erneut ein.",
  inCell: "Blatt „{sheet}“, Zeile {row}, Spalte {column}: {message}",
  otherProblem:
    "Die Arbeitsmappe ist nicht mehr so aufgebaut wie beim Herunterladen. Laden Sie eine neue herunter und kopieren Sie Ihre Antworten hinein, oder senden Sie die Datei an die Moderation. ({detail})",
  otherItem:
    "Das Element dieser Zeile passt nicht zu seiner Kennung. Machen Sie Sortieren oder Umbenennen rückgängig, oder laden Sie die Arbeitsmappe neu herunter.",
  otherRound:
    "Diese Arbeitsmappe gehört zu einer anderen Runde oder Studie. Laden Sie Ihre eigene herunter und kopieren Sie Ihre Antworten hinein.",
  otherExpert:
    "Diese Arbeitsmappe gehört einer anderen Person. Laden Sie Ihre eigene herunter und kopieren Sie Ihre Antworten hinein.",
  toEnter: "{count, plural, one {# Antwort} other {# Antworten}} einzutragen.",
  toEnterAndReplace:
    "{count, plural, one {# Antwort} other {# Antworten}} einzutragen, davon {replaced, number} anstelle des bisher Gespeicherten.",
  newer:
    "{count, plural, one {# Antwort wurde} other {# Antworten wurden}} nach dem Erstellen dieser Arbeitsmappe anderswo geändert. Die neuere Fassung bleibt.",
  earlierReason: "die Begründung „{reason}“",
  inPlaceOf: "{answer}; ersetzt wird: {replaced}",
};
