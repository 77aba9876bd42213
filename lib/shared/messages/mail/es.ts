export default {
  greeting: "Estimado/a {name}:",
  invitationSubject: "Le pedimos su valoración: {title}",
  invitationLead: "{facilitator} le invita a dar su valoración experta sobre «{title}».",
  invitationAction: "Abrir su cuestionario",
  onControls: "Esta ronda pregunta cómo cambiarían los riesgos con los controles propuestos.",
  reminderSubject: "Recordatorio: {title}",
  reminderLead:
    "{facilitator} sigue esperando su valoración sobre «{title}». Se conserva todo lo que ya ha introducido.",
  reminderAction: "Continuar el cuestionario",
  returnedSubject: "Por favor, revise sus respuestas: {title}",
  returnedLead:
    "{facilitator} le pide que revise algunas de sus respuestas sobre «{title}» y que las envíe de nuevo.",
  returnedAction: "Abrir sus respuestas",
  receiptSubject: "Recibido: {title}",
  receiptLead: "Gracias. Hemos recibido sus respuestas sobre «{title}».",
  receiptAction: "Ver o imprimir sus respuestas",
  receiptCode: "Su comprobante es {code}.",
  deadline: "Por favor, responda antes del {moment} (hora de {zone}).",
  privateLink:
    "El enlace es solo suyo; por favor, no lo reenvíe. No necesita contraseña y funciona en el teléfono.",
};
