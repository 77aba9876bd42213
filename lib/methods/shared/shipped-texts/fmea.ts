import type { ShippedTexts } from "./contract";

/** The questions and meanings of the FMEA. */
export const FMEA_MEANINGS: ShippedTexts = {
  "How bad is the worst effect of this failure?": {
    zh: "该失效最坏的影响有多严重？",
    es: "¿Qué gravedad tiene el peor efecto de este fallo?",
    de: "Wie schwer ist die schlimmste Auswirkung dieses Fehlers?",
  },
  "Nobody would notice.": {
    zh: "没有人会察觉。",
    es: "Nadie lo notaría.",
    de: "Niemand würde es bemerken.",
  },
  "Noticed only by someone who looks for it.": {
    zh: "只有特意查找才会察觉。",
    es: "Solo lo nota quien lo busca.",
    de: "Fällt nur auf, wenn man danach sucht.",
  },
  "A small nuisance. Everything still works.": {
    zh: "略有不便，一切仍正常工作。",
    es: "Una pequeña molestia. Todo sigue funcionando.",
    de: "Eine kleine Störung. Alles funktioniert weiter.",
  },
  "A plain nuisance, or a small repair at a convenient time.": {
    zh: "明显不便，或需择机小修。",
    es: "Una molestia clara, o una pequeña reparación cuando convenga.",
    de: "Eine deutliche Störung oder eine kleine Reparatur bei Gelegenheit.",
  },
  "A secondary function works less well.": {
    zh: "次要功能下降。",
    es: "Una función secundaria se degrada.",
    de: "Eine Nebenfunktion ist eingeschränkt.",
  },
  "A secondary function is lost.": {
    zh: "次要功能丧失。",
    es: "Se pierde una función secundaria.",
    de: "Eine Nebenfunktion fällt aus.",
  },
  "The main function works less well.": {
    zh: "主要功能下降。",
    es: "La función principal se degrada.",
    de: "Die Hauptfunktion ist eingeschränkt.",
  },
  "The main function is lost, but nobody is in danger.": {
    zh: "主要功能丧失，但无人处于危险之中。",
    es: "Se pierde la función principal, pero nadie corre peligro.",
    de: "Die Hauptfunktion fällt aus, aber niemand ist in Gefahr.",
  },
  "A law or regulation is broken, or someone could be hurt.": {
    zh: "违反法律法规，或可能有人受伤。",
    es: "Se incumple una ley o norma, o alguien podría resultar herido.",
    de: "Ein Gesetz oder eine Vorschrift wird verletzt, oder jemand könnte zu Schaden kommen.",
  },
  "Someone could be killed or gravely injured.": {
    zh: "可能有人死亡或重伤。",
    es: "Alguien podría morir o resultar gravemente herido.",
    de: "Jemand könnte getötet oder schwer verletzt werden.",
  },
  "With the present controls, how often will this cause lead to the failure?": {
    zh: "在现有控制措施下，该原因多久会导致一次失效？",
    es: "Con los controles actuales, ¿con qué frecuencia provocará esta causa el fallo?",
    de: "Wie oft führt diese Ursache mit den bestehenden Maßnahmen zum Fehler?",
  },
  "The design all but rules it out.": {
    zh: "设计上已基本排除。",
    es: "El diseño prácticamente lo descarta.",
    de: "Die Konstruktion schließt es so gut wie aus.",
  },
  "Not seen in long use of similar equipment, but possible.": {
    zh: "类似设备长期使用中未曾出现，但有可能。",
    es: "No se ha visto en un uso prolongado de equipos similares, pero es posible.",
    de: "In langem Einsatz ähnlicher Anlagen nicht aufgetreten, aber möglich.",
  },
  "Seen once or twice in long use of similar equipment.": {
    zh: "类似设备长期使用中出现过一两次。",
    es: "Visto una o dos veces en un uso prolongado de equipos similares.",
    de: "In langem Einsatz ähnlicher Anlagen ein- oder zweimal aufgetreten.",
  },
  "May happen once in this equipment's life.": {
    zh: "在本设备寿命期内可能发生一次。",
    es: "Puede ocurrir una vez en la vida útil de este equipo.",
    de: "Kann in der Lebensdauer dieser Anlage einmal vorkommen.",
  },
  "Expected once or twice in its life.": {
    zh: "预计寿命期内发生一两次。",
    es: "Se espera una o dos veces en su vida útil.",
    de: "In der Lebensdauer ein- oder zweimal zu erwarten.",
  },
  "Expected every few years.": {
    zh: "预计每隔几年发生一次。",
    es: "Se espera cada pocos años.",
    de: "Alle paar Jahre zu erwarten.",
  },
  "Expected about once a year.": {
    zh: "预计大约每年一次。",
    es: "Se espera más o menos una vez al año.",
    de: "Etwa einmal im Jahr zu erwarten.",
  },
  "Expected several times a year.": {
    zh: "预计每年数次。",
    es: "Se espera varias veces al año.",
    de: "Mehrmals im Jahr zu erwarten.",
  },
  "Expected about once a month.": {
    zh: "预计大约每月一次。",
    es: "Se espera más o menos una vez al mes.",
    de: "Etwa einmal im Monat zu erwarten.",
  },
  "Expected every week, or more often.": {
    zh: "预计每周一次或更频繁。",
    es: "Se espera cada semana, o más a menudo.",
    de: "Jede Woche oder öfter zu erwarten.",
  },
  "Will the present controls find it before it does harm? Higher means harder to detect.": {
    zh: "现有控制措施能否在造成危害前发现它？分值越高，越难发现。",
    es: "¿Lo detectarán los controles actuales antes de que cause daño? Cuanto más alto, más difícil de detectar.",
    de: "Entdecken die bestehenden Maßnahmen den Fehler, bevor er Schaden anrichtet? Je höher, desto schwerer zu entdecken.",
  },
  "It cannot pass unseen.": {
    zh: "不可能漏过。",
    es: "No puede pasar inadvertido.",
    de: "Er kann nicht unbemerkt bleiben.",
  },
  "A proven automatic check finds it and stops the harm.": {
    zh: "经过验证的自动检测能发现它并阻止危害。",
    es: "Una comprobación automática probada lo detecta y evita el daño.",
    de: "Eine bewährte automatische Prüfung findet ihn und verhindert den Schaden.",
  },
  "An automatic check warns in good time.": {
    zh: "自动检测会及时报警。",
    es: "Una comprobación automática avisa a tiempo.",
    de: "Eine automatische Prüfung warnt rechtzeitig.",
  },
  "A proven, regular test finds it in time.": {
    zh: "经过验证的定期测试能及时发现。",
    es: "Una prueba periódica y contrastada lo detecta a tiempo.",
    de: "Eine bewährte, regelmäßige Prüfung findet ihn rechtzeitig.",
  },
  "Routine checks find it more often than not.": {
    zh: "例行检查多半能发现。",
    es: "Las revisiones de rutina lo detectan más de la mitad de las veces.",
    de: "Routineprüfungen finden ihn in mehr als der Hälfte der Fälle.",
  },
  "Routine checks find about half of the cases.": {
    zh: "例行检查能发现大约一半。",
    es: "Las revisiones de rutina detectan cerca de la mitad de los casos.",
    de: "Routineprüfungen finden etwa die Hälfte der Fälle.",
  },
  "Finding it depends on someone's alertness.": {
    zh: "能否发现取决于人员是否警觉。",
    es: "Detectarlo depende de que alguien esté atento.",
    de: "Ob er gefunden wird, hängt von der Aufmerksamkeit Einzelner ab.",
  },
  "Only an occasional or indirect check could find it.": {
    zh: "只有偶尔或间接的检查才可能发现。",
    es: "Solo una revisión ocasional o indirecta podría detectarlo.",
    de: "Nur eine gelegentliche oder indirekte Prüfung könnte ihn finden.",
  },
  "It would be found only by luck.": {
    zh: "只能靠运气发现。",
    es: "Solo se detectaría por suerte.",
    de: "Er würde nur durch Zufall gefunden.",
  },
  "Nothing looks for it, or it gives no sign.": {
    zh: "没有任何检查，或毫无征兆。",
    es: "Nada lo vigila, o no da ninguna señal.",
    de: "Nichts prüft darauf, oder es gibt keine Anzeichen.",
  },
};
