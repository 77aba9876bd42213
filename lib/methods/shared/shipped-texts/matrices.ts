import type { ShippedTexts } from "./contract";

/** The questions and meanings of the risk matrix, MIL-STD-882 and the ships' assessment. */
export const MATRIX_MEANINGS: ShippedTexts = {
  "With the present controls, how likely is this to happen?": {
    zh: "在现有控制措施下，此事发生的可能性有多大？",
    es: "Con los controles actuales, ¿qué probabilidad hay de que ocurra?",
    de: "Wie wahrscheinlich tritt dies mit den bestehenden Maßnahmen ein?",
  },
  "Hardly known in this kind of work.": {
    zh: "在此类工作中几乎闻所未闻。",
    es: "Apenas se conoce en este tipo de trabajo.",
    de: "Bei dieser Art von Arbeit kaum bekannt.",
  },
  "Has happened elsewhere, but is not expected here.": {
    zh: "别处发生过，但预计此处不会发生。",
    es: "Ha ocurrido en otros lugares, pero no se espera aquí.",
    de: "Anderswo vorgekommen, hier aber nicht zu erwarten.",
  },
  "Could happen here within some years.": {
    zh: "几年内可能在此处发生。",
    es: "Podría ocurrir aquí en unos años.",
    de: "Könnte hier innerhalb einiger Jahre vorkommen.",
  },
  "If it happens, how bad is the worst credible outcome?": {
    zh: "一旦发生，可信的最坏后果有多严重？",
    es: "Si ocurre, ¿qué gravedad tiene el peor resultado creíble?",
    de: "Wenn es eintritt: Wie schwer ist die schlimmste realistische Folge?",
  },
  "No injury, and hardly any damage or delay.": {
    zh: "无人受伤，几乎没有损坏或延误。",
    es: "Sin lesiones, y apenas daños o retrasos.",
    de: "Keine Verletzung und kaum Schaden oder Verzögerung.",
  },
  "First aid, or a small repair or delay.": {
    zh: "需简单急救，或有小修、短暂延误。",
    es: "Primeros auxilios, o una reparación o un retraso pequeños.",
    de: "Erste Hilfe oder eine kleine Reparatur oder Verzögerung.",
  },
  "Medical treatment or time off work, or damage that stops work for days.": {
    zh: "需就医或休工，或损坏导致停工数天。",
    es: "Tratamiento médico o baja laboral, o daños que paran el trabajo durante días.",
    de: "Ärztliche Behandlung oder Arbeitsausfall, oder ein Schaden, der die Arbeit tagelang stoppt.",
  },
  "A lasting injury, or damage that stops work for weeks.": {
    zh: "永久性伤害，或损坏导致停工数周。",
    es: "Una lesión permanente, o daños que paran el trabajo durante semanas.",
    de: "Eine bleibende Verletzung oder ein Schaden, der die Arbeit wochenlang stoppt.",
  },
  "A death, or damage that cannot be made good.": {
    zh: "有人死亡，或造成无法挽回的损失。",
    es: "Una muerte, o daños irreparables.",
    de: "Ein Todesfall oder ein nicht behebbarer Schaden.",
  },
  "How likely is the mishap in the life of one item?": {
    zh: "在单个产品的寿命期内，该事故发生的可能性有多大？",
    es: "¿Qué probabilidad tiene el accidente en la vida útil de una unidad?",
    de: "Wie wahrscheinlich ist der Unfall in der Lebensdauer einer Einheit?",
  },
  "Level E. One may assume that it will not happen.": {
    zh: "E 级。可以认为不会发生。",
    es: "Nivel E. Cabe suponer que no ocurrirá.",
    de: "Stufe E. Man darf annehmen, dass er nicht eintritt.",
  },
  "Level D. Not expected, but it could happen.": {
    zh: "D 级。预计不会发生，但有可能。",
    es: "Nivel D. No se espera, pero podría ocurrir.",
    de: "Stufe D. Nicht zu erwarten, aber möglich.",
  },
  "Level C. Expected at some time.": {
    zh: "C 级。预计迟早会发生。",
    es: "Nivel C. Se espera en algún momento.",
    de: "Stufe C. Irgendwann zu erwarten.",
  },
  "Level B. Expected several times.": {
    zh: "B 级。预计会发生数次。",
    es: "Nivel B. Se espera varias veces.",
    de: "Stufe B. Mehrmals zu erwarten.",
  },
  "Level A. Expected again and again.": {
    zh: "A 级。预计会反复发生。",
    es: "Nivel A. Se espera una y otra vez.",
    de: "Stufe A. Immer wieder zu erwarten.",
  },
  "How bad could the mishap be? Category 1 is the worst.": {
    zh: "该事故可能有多严重？第 1 类最严重。",
    es: "¿Qué gravedad podría tener el accidente? La categoría 1 es la peor.",
    de: "Wie schwer könnte der Unfall sein? Kategorie 1 ist die schlimmste.",
  },
  "Category 1. A death, total disability for life, grave and lasting harm to the environment, or a loss from $10 million up.":
    {
      zh: "第 1 类。死亡、永久性完全残疾、严重且不可逆的环境损害，或损失达 1000 万美元及以上。",
      es: "Categoría 1. Una muerte, incapacidad total permanente, daño ambiental grave y duradero, o una pérdida de 10 millones de dólares o más.",
      de: "Kategorie 1. Ein Todesfall, dauerhafte Vollinvalidität, schwerer und bleibender Umweltschaden oder ein Verlust ab 10 Millionen US-Dollar.",
    },
  "Category 2. Partial disability for life, three or more people in hospital, grave harm to the environment that can be undone, or a loss from $1 million up.":
    {
      zh: "第 2 类。永久性部分残疾、三人及以上住院、严重但可恢复的环境损害，或损失达 100 万美元及以上。",
      es: "Categoría 2. Incapacidad parcial permanente, tres o más personas hospitalizadas, daño ambiental grave pero reversible, o una pérdida de 1 millón de dólares o más.",
      de: "Kategorie 2. Dauerhafte Teilinvalidität, drei oder mehr Personen im Krankenhaus, schwerer, aber behebbarer Umweltschaden oder ein Verlust ab 1 Million US-Dollar.",
    },
  "Category 3. A working day or more lost to injury or illness, moderate harm to the environment that can be undone, or a loss from $100,000 up.":
    {
      zh: "第 3 类。因伤病损失一个及以上工作日、中等且可恢复的环境损害，或损失达 10 万美元及以上。",
      es: "Categoría 3. Una jornada o más perdida por lesión o enfermedad, daño ambiental moderado y reversible, o una pérdida de 100 000 dólares o más.",
      de: "Kategorie 3. Mindestens ein Ausfalltag durch Verletzung oder Krankheit, mäßiger, behebbarer Umweltschaden oder ein Verlust ab 100.000 US-Dollar.",
    },
  "Category 4. No working day lost, hardly any harm to the environment, and a loss below $100,000.":
    {
      zh: "第 4 类。未损失工作日，几乎没有环境损害，且损失低于 10 万美元。",
      es: "Categoría 4. Ninguna jornada perdida, apenas daño ambiental y una pérdida inferior a 100 000 dólares.",
      de: "Kategorie 4. Kein Ausfalltag, kaum Umweltschaden und ein Verlust unter 100.000 US-Dollar.",
    },
  "How often would this accident happen?": {
    zh: "该事故多久会发生一次？",
    es: "¿Con qué frecuencia ocurriría este accidente?",
    de: "Wie oft würde dieser Unfall geschehen?",
  },
  "Once in 20 years among 5,000 ships.": {
    zh: "5000 艘船中每 20 年一次。",
    es: "Una vez en 20 años entre 5000 buques.",
    de: "Einmal in 20 Jahren bei 5.000 Schiffen.",
  },
  "Once in 10 years among 1,000 ships.": {
    zh: "1000 艘船中每 10 年一次。",
    es: "Una vez en 10 años entre 1000 buques.",
    de: "Einmal in 10 Jahren bei 1.000 Schiffen.",
  },
  "Once a year among 1,000 ships.": {
    zh: "1000 艘船中每年一次。",
    es: "Una vez al año entre 1000 buques.",
    de: "Einmal im Jahr bei 1.000 Schiffen.",
  },
  "Once a year among 100 ships.": {
    zh: "100 艘船中每年一次。",
    es: "Una vez al año entre 100 buques.",
    de: "Einmal im Jahr bei 100 Schiffen.",
  },
  "Once a year among 10 ships.": {
    zh: "10 艘船中每年一次。",
    es: "Una vez al año entre 10 buques.",
    de: "Einmal im Jahr bei 10 Schiffen.",
  },
  "Once a year on each ship.": {
    zh: "每艘船每年一次。",
    es: "Una vez al año en cada buque.",
    de: "Einmal im Jahr auf jedem Schiff.",
  },
  "About once a month on each ship.": {
    zh: "每艘船大约每月一次。",
    es: "Más o menos una vez al mes en cada buque.",
    de: "Etwa einmal im Monat auf jedem Schiff.",
  },
  "How bad would it be for the people and the ship?": {
    zh: "对人员和船舶的后果有多严重？",
    es: "¿Qué gravedad tendría para las personas y el buque?",
    de: "Wie schwer wären die Folgen für Menschen und Schiff?",
  },
  "One injury or slight ones, or damage to some equipment.": {
    zh: "一人受伤或轻伤，或部分设备损坏。",
    es: "Un herido o lesiones leves, o daños en algún equipo.",
    de: "Eine einzelne Verletzung oder leichte Verletzungen, oder Schäden an einzelner Ausrüstung.",
  },
  "Several injuries or a grave one, or light damage to the ship.": {
    zh: "多人受伤或一人重伤，或船舶轻度损坏。",
    es: "Varios heridos o uno grave, o daños leves en el buque.",
    de: "Mehrere Verletzungen oder eine schwere, oder leichte Schäden am Schiff.",
  },
  "One death or several grave injuries, or heavy damage to the ship.": {
    zh: "一人死亡或多人重伤，或船舶严重损坏。",
    es: "Una muerte o varios heridos graves, o daños graves en el buque.",
    de: "Ein Todesfall oder mehrere schwere Verletzungen, oder schwere Schäden am Schiff.",
  },
  "Several deaths, or the ship is lost.": {
    zh: "多人死亡，或船舶全损。",
    es: "Varias muertes, o la pérdida del buque.",
    de: "Mehrere Todesfälle oder Verlust des Schiffs.",
  },
};
