import type { ShippedTexts } from "./contract";

/** The questions and meanings of the templates for belief links, belief rules and Mamdani rules. */
export const SAFETY_MEANINGS: ShippedTexts = {
  "How often would this failure happen?": {
    zh: "该失效多久会发生一次？",
    es: "¿Con qué frecuencia ocurriría este fallo?",
    de: "Wie oft würde dieser Ausfall auftreten?",
  },
  "Not expected in the system's lifetime.": {
    zh: "预计系统寿命期内不会发生。",
    es: "No se espera en la vida útil del sistema.",
    de: "In der Lebensdauer des Systems nicht zu erwarten.",
  },
  "Might happen once in the system's lifetime.": {
    zh: "系统寿命期内或许发生一次。",
    es: "Podría ocurrir una vez en la vida útil del sistema.",
    de: "Könnte in der Lebensdauer des Systems einmal vorkommen.",
  },
  "Expected once or twice in the system's lifetime.": {
    zh: "预计系统寿命期内发生一两次。",
    es: "Se espera una o dos veces en la vida útil del sistema.",
    de: "In der Lebensdauer des Systems ein- oder zweimal zu erwarten.",
  },
  "Happens now and then, years apart.": {
    zh: "时而发生，间隔数年。",
    es: "Ocurre de vez en cuando, con años de diferencia.",
    de: "Kommt hin und wieder vor, im Abstand von Jahren.",
  },
  "Happens in most years.": {
    zh: "多数年份都会发生。",
    es: "Ocurre casi todos los años.",
    de: "Kommt in den meisten Jahren vor.",
  },
  "Happens several times a year.": {
    zh: "每年发生数次。",
    es: "Ocurre varias veces al año.",
    de: "Kommt mehrmals im Jahr vor.",
  },
  "Part of normal operation; all but certain.": {
    zh: "已是日常运行的一部分，几乎必然发生。",
    es: "Forma parte del funcionamiento normal; es casi seguro.",
    de: "Gehört zum normalen Betrieb; so gut wie sicher.",
  },
  "How bad could the consequences be?": {
    zh: "后果可能有多严重？",
    es: "¿Qué gravedad podrían tener las consecuencias?",
    de: "Wie schwer könnten die Folgen sein?",
  },
  "Nobody hurt; at most a small repair.": {
    zh: "无人受伤，至多需要小修。",
    es: "Nadie resulta herido; como mucho, una pequeña reparación.",
    de: "Niemand wird verletzt; höchstens eine kleine Reparatur.",
  },
  "A minor injury, or a short interruption.": {
    zh: "一人轻伤，或短暂中断。",
    es: "Una lesión leve, o una breve interrupción.",
    de: "Eine leichte Verletzung oder eine kurze Unterbrechung.",
  },
  "Several minor injuries or one serious, or damage that stops work.": {
    zh: "多人轻伤或一人重伤，或损坏导致停工。",
    es: "Varias lesiones leves o una grave, o daños que paran el trabajo.",
    de: "Mehrere leichte Verletzungen oder eine schwere, oder ein Schaden, der die Arbeit stoppt.",
  },
  "Serious injuries or a death, or major damage.": {
    zh: "多人重伤或一人死亡，或重大损坏。",
    es: "Lesiones graves o una muerte, o daños importantes.",
    de: "Schwere Verletzungen oder ein Todesfall, oder großer Schaden.",
  },
  "Several deaths, or loss of the system.": {
    zh: "多人死亡，或系统损毁。",
    es: "Varias muertes, o la pérdida del sistema.",
    de: "Mehrere Todesfälle oder Verlust des Systems.",
  },
  "If the failure happens, how likely are those consequences?": {
    zh: "如果发生该失效，出现这些后果的可能性有多大？",
    es: "Si se produce el fallo, ¿qué probabilidad tienen esas consecuencias?",
    de: "Wenn der Ausfall eintritt: Wie wahrscheinlich sind diese Folgen?",
  },
  "Only if every safeguard fails at once.": {
    zh: "只有所有防护措施同时失效才会出现。",
    es: "Solo si fallan a la vez todas las protecciones.",
    de: "Nur wenn alle Schutzvorkehrungen zugleich versagen.",
  },
  "The safeguards would nearly always hold.": {
    zh: "防护措施几乎总能奏效。",
    es: "Las protecciones resistirían casi siempre.",
    de: "Die Schutzvorkehrungen würden fast immer greifen.",
  },
  "The safeguards would usually hold.": {
    zh: "防护措施通常能奏效。",
    es: "Las protecciones resistirían por lo general.",
    de: "Die Schutzvorkehrungen würden meist greifen.",
  },
  "They could well follow.": {
    zh: "这些后果很有可能出现。",
    es: "Bien podrían producirse.",
    de: "Sie könnten durchaus eintreten.",
  },
  "They would follow more often than not.": {
    zh: "这些后果多半会出现。",
    es: "Se producirían más de la mitad de las veces.",
    de: "Sie würden in mehr als der Hälfte der Fälle eintreten.",
  },
  "They would nearly always follow.": {
    zh: "这些后果几乎总会出现。",
    es: "Se producirían casi siempre.",
    de: "Sie würden fast immer eintreten.",
  },
  "Nothing would stop them.": {
    zh: "没有什么能阻止这些后果。",
    es: "Nada las impediría.",
    de: "Nichts würde sie aufhalten.",
  },
  "How often does this failure happen, per million?": {
    zh: "该失效每百万次中发生多少次？",
    es: "¿Cuántas veces por millón ocurre este fallo?",
    de: "Wie oft tritt dieser Ausfall pro Million auf?",
  },
  "Hardly ever seen.": { zh: "几乎从未见过。", es: "Casi nunca se ve.", de: "Kaum je beobachtet." },
  "Seen, but rarely.": {
    zh: "见过，但很少。",
    es: "Se ve, pero rara vez.",
    de: "Beobachtet, aber selten.",
  },
  "Seen now and then.": {
    zh: "时而可见。",
    es: "Se ve de vez en cuando.",
    de: "Hin und wieder beobachtet.",
  },
  "To be expected.": { zh: "预计会发生。", es: "Es de esperar.", de: "Zu erwarten." },
  "To be expected again and again.": {
    zh: "预计会反复发生。",
    es: "Es de esperar una y otra vez.",
    de: "Immer wieder zu erwarten.",
  },
  "Work goes on as before.": {
    zh: "工作照常进行。",
    es: "El trabajo sigue como antes.",
    de: "Die Arbeit geht weiter wie zuvor.",
  },
  "A nuisance that harms nothing.": {
    zh: "有所不便，但无损害。",
    es: "Una molestia que no causa daño.",
    de: "Eine Störung, die keinen Schaden anrichtet.",
  },
  "The plant runs noticeably worse.": {
    zh: "装置运行明显变差。",
    es: "La planta funciona notablemente peor.",
    de: "Die Anlage läuft merklich schlechter.",
  },
  "Much output is lost, or someone is slightly hurt.": {
    zh: "产量大幅损失，或有人轻伤。",
    es: "Se pierde mucha producción, o alguien sufre lesiones leves.",
    de: "Viel Produktion geht verloren, oder jemand wird leicht verletzt.",
  },
  "Damage, serious injury or death.": {
    zh: "造成损坏、重伤或死亡。",
    es: "Daños, lesiones graves o muerte.",
    de: "Sachschaden, schwere Verletzung oder Tod.",
  },
};
