#include "myyacc/phrases/words.h"

#include <ctype.h>
#include <string.h>

/* A meaning, and the words that have it. */
typedef struct {
    const char *meaning, *words;
} Synonyms;

static const Synonyms abbreviations[] = {
    {"additive operator", "addop "},
    {"argument", "arg "},
    {"arithmetic expression", "aexp "},
    {"assignment", "asgn assign "},
    {"attribute", "attr "},
    {"binary operator", "binop "},
    {"boolean expression", "bexp "},
    {"column", "col "},
    {"command", "cmd com "},
    {"condition", "cond "},
    {"constant", "const "},
    {"declaration", "dcl dec decl "},
    {"definition", "def defn "},
    {"element", "el elem elt "},
    {"expression", "exp expn expr "},
    {"function", "fn fun func "},
    {"identifier", "id ident "},
    {"instruction", "insn instr "},
    {"literal", "lit "},
    {"multiplicative operator", "mulop "},
    {"number", "num "},
    {"operator", "op oper "},
    {"parameter", "param parm "},
    {"reference", "ref "},
    {"relational operator", "relop "},
    {"statement", "stat stm stmnt stmt "},
    {"unary operator", "unop "},
    {"value", "val "},
    {"variable", "var "},
};

static const Synonyms punctuation[] = {
    {"(", "lp lpar lparen lparenthesis leftparen openparen oparen "},
    {")", "rp rpar rparen rparenthesis rightparen closeparen cparen "},
    {"[", "lbrack lbracket lsqb lsquare leftbracket openbracket obracket "},
    {"]", "rbrack rbracket rsqb rsquare rightbracket closebracket cbracket "},
    {"{", "lbrace lcurly leftbrace openbrace obrace "},
    {"}", "rbrace rcurly rightbrace closebrace cbrace "},
    {";", "semi semic semicolon "},
    {",", "comma "},
    {":", "colon "},
    {".", "dot period "},
    {"\\n", "eol newline nl "},
    {"+", "add plus "},
    {"-", "minus sub "},
    {"*", "mul mult star times "},
    {"/", "div divide slash "},
    {"%", "mod percent "},
    {"<", "less lt "},
    {">", "greater gt "},
    {"<=", "le leq "},
    {">=", "ge geq "},
    {"==", "eq "},
    {"!=", "ne neq "},
};

static const char countable_classes[] = "character comment constant digit identifier integer "
                                        "keyword label letter literal name number numeral operator "
                                        "string symbol variable word ";
static const char other_classes[] = "dedent eof eol id ident indent newline num text ";
static const char determiners[] = "a an any another one some the ";

bool is_among(const char *word, const char *list)
{
    const size_t length = strlen(word);
    for (; *list; list = strchr(list, ' ') + 1)
        if (strncmp(list, word, length) == 0 && list[length] == ' ' && !strchr(word, ' '))
            return true;
    return false;
}

static const char *meaning_of(const char *word, const Synonyms *table, int count)
{
    for (int i = 0; i < count; i++)
        if (is_among(word, table[i].words))
            return table[i].meaning;
    return word;
}

static const char *lower_case(const char *string, size_t length, Arena *arena)
{
    char *copy = arena_string(arena, string, length);
    for (char *c = copy; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return copy;
}

static const char *last_word(const char *words)
{
    const char *blank = strrchr(words, ' ');
    return blank ? blank + 1 : words;
}

/* A capital starts a word in camelCase and in SQLStatement. So do some endings, as in typeexpr. */
static bool starts_word(const char *letter)
{
    if (!isupper((unsigned char)letter[0]))
        return is_among(letter, "decl expr stmt ");
    return islower((unsigned char)letter[-1]) || islower((unsigned char)letter[1]);
}

/* In lower case, and without digits. */
static StringVector split_identifier(const char *identifier, Arena *arena)
{
    StringVector words = {0};
    for (const char *start = identifier, *end; *start; start = end) {
        end = start + 1;
        if (!isalpha((unsigned char)*start))
            continue;
        while (isalpha((unsigned char)*end) && !starts_word(end))
            end++;
        VECTOR_PUSH(arena, &words, lower_case(start, (size_t)(end - start), arena));
    }
    return words;
}

static const char *inside_quotes(const char *literal, Arena *arena)
{
    return arena_string(arena, literal + 1, strlen(literal) - 2);
}

/* The alias or the bare string, or NULL. */
static const char *alias_of(const Symbol *token, Arena *arena)
{
    const char *literal = token->alias ? token->alias : token->name;
    return literal[0] == '"' ? inside_quotes(literal, arena) : NULL;
}

const char *token_spelling(const Symbol *token, Arena *arena)
{
    const char *alias = alias_of(token, arena);
    if (!alias && token->name[0] == '\'')
        return inside_quotes(token->name, arena);
    if (alias && strlen(alias) > 2 && strchr("'`", alias[0]))
        alias = inside_quotes(alias, arena);
    if (alias && !isalpha((unsigned char)alias[0]))
        return alias;

    const StringVector words = split_identifier(alias ? alias : token->name, arena);
    Text joined = text_create(arena);
    VECTOR_FOR_EACH (const char *const, word, &words)
        if (!is_among(*word, "k keyword kw sym t tk tok token "))
            text_add(&joined, *word);
    return meaning_of(joined.bytes, punctuation, COUNT_OF(punctuation));
}

bool is_token_class(const Symbol *token, Arena *arena)
{
    const char *spelling = token_spelling(token, arena);
    return isalpha((unsigned char)*spelling) && token->fallback == NO_FALLBACK &&
           (token->type.tag || is_among(spelling, countable_classes) ||
            is_among(spelling, other_classes));
}

bool is_separator(const char *spelling)
{
    return is_among(spelling, "; , : \\n endofline ");
}

/* An alias either spells its token, or describes it. */
static bool describes(const char *alias, const Symbol *token, Arena *arena)
{
    if (token->translatable || strchr(alias, ' ') || (strlen(alias) > 2 && strchr("'`", alias[0])))
        return true;
    const bool names_a_sign = !isalpha((unsigned char)*token_spelling(token, arena));
    return isalpha((unsigned char)alias[0]) && (names_a_sign || is_token_class(token, arena));
}

const char *token_phrase(const Symbol *token, Arena *arena)
{
    const char *alias = alias_of(token, arena);
    if (token->code == 0)
        return alias ? alias : "end of file";
    if (strcmp(token->name, "'\\n'") == 0 || (alias && strcmp(alias, "\\n") == 0))
        return "end of line";
    if (alias)
        return describes(alias, token, arena) ? alias : arena_format(arena, "'%s'", alias);
    Text literal = text_create(arena);
    text_add_c_string(&literal, token->name);
    return inside_quotes(literal.bytes, arena);
}

static bool has_determiner(const char *phrase, Arena *arena)
{
    return is_among(lower_case(phrase, strcspn(phrase, " "), arena), determiners);
}

const char *expected_token_phrase(const Symbol *token, Arena *arena)
{
    const char *phrase = token_phrase(token, arena);
    const bool is_countable = token->alias && !token->translatable &&
                              is_among(last_word(phrase), countable_classes) &&
                              !has_determiner(phrase, arena);
    return is_countable ? with_article(phrase, arena) : phrase;
}

const char *nonterminal_words(const Symbol *nonterminal, Arena *arena)
{
    if (!nonterminal->identifier || nonterminal->name[0] == '$')
        return NULL;
    const StringVector words = split_identifier(nonterminal->identifier, arena);
    Text text = text_create(arena);
    VECTOR_FOR_EACH (const char *const, word, &words)
        if (strlen(*word) > 1)
            text_format(&text, text.length > 0 ? " %s" : "%s",
                        meaning_of(*word, abbreviations, COUNT_OF(abbreviations)));
    return text.length > 0 ? text.bytes : nonterminal->identifier;
}

bool names_container(const char *words)
{
    const bool is_plural = ends_with(words, "s") && !ends_with(words, "ss") &&
                           !ends_with(words, "us") && !ends_with(words, "is") &&
                           !ends_with(words, "alias") && strlen(words) > 2;
    return is_plural || ends_with(words, "list") || starts_with(words, "opt ") ||
           starts_with(words, "list ") || is_among(last_word(words), "opt rest seq sequence tail ");
}

const char *given_phrase(const Symbol *nonterminal, Arena *arena)
{
    const char *phrase = inside_quotes(nonterminal->phrase, arena);
    const bool is_complete = nonterminal->translatable || !isalpha((unsigned char)*phrase) ||
                             has_determiner(phrase, arena) || names_container(phrase);
    return is_complete ? phrase : with_article(phrase, arena);
}

/* A letter that stands alone, or in a run of capitals, is spoken by its name. */
static bool starts_with_vowel_sound(const char *words)
{
    const int first = tolower((unsigned char)words[0]);
    if (!islower((unsigned char)words[1]) || starts_with(words, "lval") ||
        starts_with(words, "rval") || starts_with(words, "sql") || starts_with(words, "xml"))
        return strchr("aefhilmnorsx", first) != NULL;
    if (starts_with(words, "uni") || starts_with(words, "unary") || starts_with(words, "us"))
        return false;
    return strchr("aeiou", first) != NULL;
}

const char *with_article(const char *words, Arena *arena)
{
    return arena_format(arena, starts_with_vowel_sound(words) ? "an %s" : "a %s", words);
}
