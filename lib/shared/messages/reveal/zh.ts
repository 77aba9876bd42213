export default {
  voters: "{count, plural, other {# 人}}已投票。圆圈中的数字是以该处为中心的回答数。",
  earlier: "虚线为第 {vote, number} 次投票。",
  movement: "分歧从量表的 {before}% 变为 {after}%。",
  late: "{count, plural, other {# 张迟到的投票}}有效，但未画出。",
  changed: "{count, plural, =0 {无人更改} other {# 人更改了回答}}",
  noAnswers: "没有回答",
  agreed: "商定值：{value}",
  reasons: "理由",
};
