export default {
  title: "No se pudo mostrar esta página",
  text: "Puede que el servidor se esté reiniciando. Todo lo guardado está a salvo.",
  retry: "Reintentar",
  reference:
    "Si continúa, avise a quien administra este Credence. La causa figura en su registro con la referencia {digest}.",
};
