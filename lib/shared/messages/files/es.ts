export default {
  preview: "Aquí cada experto puede descargar su propio libro y subirlo rellenado.",
  notFetched: "No se pudo obtener el libro. Compruebe la conexión y vuelva a intentarlo.",
  steps:
    "Descargue su libro, rellene las celdas amarillas y súbalo aquí. Contiene lo que ha respondido hasta ahora.",
  download: "Descargar mi libro",
  upload: "Subirlo",
  savedAlready: "Todo lo que hay en este libro ya está guardado.",
  answers: "Respuestas",
  save: "Guardar estas respuestas",
  saved: "Sus respuestas están guardadas. Cuentan cuando las envíe.",
  problems: "Problemas",
  notes: "Notas",
  toMend:
    "{count, plural, one {# problema} other {# problemas}} por corregir. No se ha importado nada.",
  notSent:
    "No se pudo enviar el archivo. Compruebe la conexión; si ha cambiado desde que lo eligió, elíjalo de nuevo.",
  tooLarge: "El archivo supera el límite de {megabytes} MB.",
  attachments: "Adjuntos",
  picture: "Imagen, {size}",
  document: "PDF, {size}",
};
