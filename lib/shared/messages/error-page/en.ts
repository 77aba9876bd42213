export default {
  title: "This page could not be shown",
  text: "The server may be restarting. Everything that was saved is safe.",
  retry: "Try again",
  reference:
    "If it goes on, tell whoever runs this Credence. Its log has the cause under the reference {digest}.",
};
