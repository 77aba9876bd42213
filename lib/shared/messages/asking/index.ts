import en from "@/lib/engine/language/asking";
import de from "./de";
import es from "./es";
import zh from "./zh";

export default { en, zh, es, de };
