import de from "./de";
import en from "./en";
import es from "./es";
import zh from "./zh";

export default { en, zh, es, de };
