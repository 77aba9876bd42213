export default {
  deadTitle: "Este enlace no funciona",
  deadText:
    "Puede que se cortara al copiarlo o que se haya sustituido por otro. Pida su enlace a la persona que le invitó.",
  stranded:
    "Este navegador guarda respuestas que no se enviaron. Se enviarán cuando abra aquí su nuevo enlace.",
};
