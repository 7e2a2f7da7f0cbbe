// No pattern means "any lower-case letter but these", so the letters that a complement may need are listed.

/** The listed characters that are none of `Used`. The large part is filtered only if it has to be. */
export type ListedExcept<Used> =
  Exclude<Ascii, Used> | ([Extract<Used, BeyondAscii>] extends [never] ? BeyondAscii : Exclude<BeyondAscii, Used>);

export type Listed = Ascii | BeyondAscii;

type Ascii = AsciiLetter | Uppercase<AsciiLetter> | AsciiMark;

// The letters at the end have no capital of their own, or no small form.
type BeyondAscii = OtherLetter | Uppercase<OtherLetter> | 'ß' | 'ı' | 'İ' | 'ΐ' | 'ΰ';

// prettier-ignore
type AsciiLetter =
  | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm' | 'n' | 'o' | 'p' | 'q' | 'r' | 's'
  | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z';

// prettier-ignore
type AsciiMark =
  | ' ' | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '-' | '.' | '/' | '0' | '1' | '2'
  | '3' | '4' | '5' | '6' | '7' | '8' | '9' | ':' | ';' | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '_'
  | '`' | '{' | '|' | '}' | '~';

// prettier-ignore
type OtherLetter =
  | 'à' | 'á' | 'â' | 'ã' | 'ä' | 'å' | 'æ' | 'ç' | 'è' | 'é' | 'ê' | 'ë' | 'ì' | 'í' | 'î' | 'ï' | 'ð' | 'ñ' | 'ò'
  | 'ó' | 'ô' | 'õ' | 'ö' | 'ø' | 'ù' | 'ú' | 'û' | 'ü' | 'ý' | 'þ' | 'ÿ' | 'ā' | 'ă' | 'ą' | 'ć' | 'ĉ' | 'ċ' | 'č'
  | 'ď' | 'đ' | 'ē' | 'ĕ' | 'ė' | 'ę' | 'ě' | 'ĝ' | 'ğ' | 'ġ' | 'ģ' | 'ĥ' | 'ħ' | 'ĩ' | 'ī' | 'ĭ' | 'į' | 'ĳ' | 'ĵ'
  | 'ķ' | 'ĸ' | 'ĺ' | 'ļ' | 'ľ' | 'ŀ' | 'ł' | 'ń' | 'ņ' | 'ň' | 'ŋ' | 'ō' | 'ŏ' | 'ő' | 'œ' | 'ŕ' | 'ŗ' | 'ř' | 'ś'
  | 'ŝ' | 'ş' | 'š' | 'ţ' | 'ť' | 'ŧ' | 'ũ' | 'ū' | 'ŭ' | 'ů' | 'ű' | 'ų' | 'ŵ' | 'ŷ' | 'ź' | 'ż' | 'ž' | 'ș' | 'ț'
  | 'ά' | 'έ' | 'ή' | 'ί' | 'α' | 'β' | 'γ' | 'δ' | 'ε' | 'ζ' | 'η' | 'θ' | 'ι' | 'κ' | 'λ' | 'μ' | 'ν' | 'ξ' | 'ο'
  | 'π' | 'ρ' | 'ς' | 'σ' | 'τ' | 'υ' | 'φ' | 'χ' | 'ψ' | 'ω' | 'ϊ' | 'ϋ' | 'ό' | 'ύ' | 'ώ' | 'а' | 'б' | 'в' | 'г'
  | 'д' | 'е' | 'ж' | 'з' | 'и' | 'й' | 'к' | 'л' | 'м' | 'н' | 'о' | 'п' | 'р' | 'с' | 'т' | 'у' | 'ф' | 'х' | 'ц'
  | 'ч' | 'ш' | 'щ' | 'ъ' | 'ы' | 'ь' | 'э' | 'ю' | 'я' | 'ѐ' | 'ё' | 'ђ' | 'ѓ' | 'є' | 'ѕ' | 'і' | 'ї' | 'ј' | 'љ'
  | 'њ' | 'ћ' | 'ќ' | 'ѝ' | 'ў' | 'џ' | 'ґ';
