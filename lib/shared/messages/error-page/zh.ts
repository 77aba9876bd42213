export default {
  title: "无法显示此页面",
  text: "服务器可能正在重启。已保存的内容不会丢失。",
  retry: "重试",
  reference: "如果问题持续，请告知此 Credence 的管理员。日志中编号 {digest} 下记录了原因。",
};
