export default {
  badLink: "此链接无效。",
};
