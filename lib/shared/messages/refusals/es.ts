export default {
  badLink: "Este enlace no funciona.",
};
