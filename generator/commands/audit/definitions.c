#include "commands/audit/definitions.h"

#include "header/record/tokens.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_NESTING = 16 };

/* Indexes of tokens. */
typedef struct {
    size_t first;
    size_t end;
} Span;

typedef struct {
    Phrase name; /* with those around it */
    bool has_c_linkage;
} Enclosure;

/* A function's definition, up to its body. */
typedef struct {
    Span head;
    size_t name;
    size_t closing; /* of its parameters */
    Enclosure enclosure;
} Head;

typedef struct {
    size_t count;
    Token *tokens; /* without comments and directives, and then TOKEN_END */
    size_t head_count;
    Head *heads;
} Outline;

/* The list has a space before and after every word. */
static bool is_among(Token token, const char *list)
{
    char *word = text_format(" %.*s ", (int)token.length, token.text);
    const bool found = token.kind == TOKEN_NAME && strstr(list, word) != NULL;
    free(word);
    return found;
}

static bool same_name(Token a, Token b)
{
    return a.kind == TOKEN_NAME && a.length == b.length && strncmp(a.text, b.text, a.length) == 0;
}

static void skip_directive(Scanner *scanner)
{
    Token last = {0};
    while (scanner->in_directive) {
        const Token token = scan_code(scanner);
        if (token_is_mark(last, '\\') && *scanner->next == '\n' && !scanner->in_directive) {
            *scanner = (Scanner){scanner->next + 1, true};
        }
        last = token;
    }
}

/* How deep in `#if 0` the code after this directive lies. Old versions are often kept there. */
static int disabled_after(Scanner directive, int depth)
{
    const Token word = scan_code(&directive);
    if (depth == 0) {
        const Token condition = scan_code(&directive);
        return is_among(word, " if ") && condition.length == 1 && condition.text[0] == '0' &&
               scan_code(&directive).kind == TOKEN_DIRECTIVE_END;
    }
    if (is_among(word, " endif ") || (depth == 1 && is_among(word, " else elif "))) {
        return depth - 1;
    }
    return depth + is_among(word, " if ifdef ifndef ");
}

static void read_tokens(Outline *outline, const char *text)
{
    Scanner scanner = {.next = text};
    int disabled = 0;
    for (bool ended = false; !ended;) {
        const Token token = scan_code(&scanner);
        if (scanner.in_directive) {
            disabled = disabled_after(scanner, disabled);
            skip_directive(&scanner);
            continue;
        }
        ended = token.kind == TOKEN_END;
        outline->tokens = grow_array(outline->tokens, outline->count, sizeof token);
        outline->tokens[outline->count] = token;
        outline->count += ended || disabled > 0 ? 0 : 1;
    }
}

/* The bracket that closes the one at `index`, or else the end. */
static size_t closing_of(const Outline *outline, size_t index)
{
    const char opening = outline->tokens[index].text[0];
    for (int depth = 0; index < outline->count; index++) {
        depth += token_is_mark(outline->tokens[index], opening) ? 1 : 0;
        if (token_is_mark(outline->tokens[index], opening == '(' ? ')' : '}') && --depth == 0) {
            break;
        }
    }
    return index;
}

/* Each gives the span's end where there is none. */
static size_t find_word(const Outline *outline, Span span, const char *list)
{
    while (span.first < span.end && !is_among(outline->tokens[span.first], list)) {
        span.first++;
    }
    return span.first;
}

static size_t find_mark(const Outline *outline, Span span, char mark)
{
    while (span.first < span.end && !token_is_mark(outline->tokens[span.first], mark)) {
        const bool nests = token_is_mark(outline->tokens[span.first], '(');
        span.first = (nests ? closing_of(outline, span.first) : span.first) + 1;
    }
    return span.first < span.end ? span.first : span.end;
}

static size_t find_parameters(const Outline *outline, Span head)
{
    size_t opening = find_mark(outline, head, '(');
    while (opening < head.end && opening > head.first &&
           is_among(outline->tokens[opening - 1], " __attribute__ decltype ")) {
        opening = find_mark(outline, (Span){closing_of(outline, opening) + 1, head.end}, '(');
    }
    const bool is_named = opening > head.first && outline->tokens[opening - 1].kind == TOKEN_NAME;
    return is_named && opening < find_mark(outline, head, '=') ? opening : head.end;
}

static bool is_extern_c(const Outline *outline, Span head)
{
    const size_t word = find_word(outline, head, " extern ");
    return word < head.end && outline->tokens[word + 1].kind == TOKEN_STRING &&
           outline->tokens[word + 1].length == 1;
}

static bool is_scope_operator(const Token *tokens)
{
    return token_is_mark(tokens[0], ':') && token_is_mark(tokens[1], ':');
}

/* Adds "a" or "a::b", which starts at these tokens. */
static void add_scope(Phrase *scope, const Token *tokens, const Token *end)
{
    for (; tokens < end && tokens->kind == TOKEN_NAME; tokens += 3) {
        phrase_add(scope, "%s%.*s", scope->text[0] != '\0' ? "::" : "", (int)tokens->length,
                   tokens->text);
        if (!is_scope_operator(tokens + 1)) {
            break;
        }
    }
}

/* Whether the brace after this head opens a place that may hold definitions. */
static bool enter(const Outline *outline, Span head, Enclosure *enclosure)
{
    const size_t keyword = find_word(outline, head, " namespace class struct ");
    if (find_mark(outline, head, '=') < head.end) {
        return false;
    }
    enclosure->has_c_linkage |= is_extern_c(outline, head);
    if (keyword < head.end) {
        add_scope(&enclosure->name, &outline->tokens[keyword + 1], &outline->tokens[head.end]);
    }
    return keyword < head.end || is_extern_c(outline, head);
}

static Outline outline_of(const char *text)
{
    Outline outline = {0};
    read_tokens(&outline, text);
    Enclosure nest[MAX_NESTING + 1] = {0};
    size_t depth = 0;
    for (size_t index = 0, first = 0; index < outline.count; index++) {
        const Token token = outline.tokens[index];
        if (token_is_mark(token, '{')) {
            const Span head = {first, index};
            const size_t opening = find_parameters(&outline, head);
            nest[depth + 1] = nest[depth];
            if (opening < index) {
                outline.heads = grow_array(outline.heads, outline.head_count, sizeof(Head));
                outline.heads[outline.head_count++] =
                    (Head){head, opening - 1, closing_of(&outline, opening), nest[depth]};
            }
            if (opening == index && depth + 1 < MAX_NESTING &&
                enter(&outline, head, &nest[depth + 1])) {
                depth++;
            } else {
                index = closing_of(&outline, index);
            }
        }
        depth -= token_is_mark(token, '}') && depth > 0 ? 1 : 0;
        first = token.kind == TOKEN_MARK && strchr("{};", token.text[0]) ? index + 1 : first;
    }
    return outline;
}

static void outline_clear(Outline *outline)
{
    free(outline->tokens);
    free(outline->heads);
}

static const char type_words[] = " float double long short int unsigned signed char int8_t uint8_t "
                                 "int16_t uint16_t int32_t uint32_t int64_t uint64_t ";

static Phrase type_of(const Outline *outline, Span span)
{
    static const char qualifiers[] = " const volatile register static inline extern constexpr "
                                     "virtual public private protected std ";
    Phrase type = {""};
    for (size_t index = span.first; index < span.end; index++) {
        const Token token = outline->tokens[index];
        const bool is_colon = token_is_mark(token, ':');
        if (!is_among(token, qualifiers) && token.kind != TOKEN_STRING &&
            !token_is_mark(token, '&') && (!is_colon || type.text[0] != '\0')) {
            phrase_add(&type, "%s%.*s", type.text[0] != '\0' && !is_colon ? " " : "",
                       (int)token.length, token.text);
        }
    }
    return type;
}

static void read_parameters(const Outline *outline, Span list, Definition *definition)
{
    while (list.first < list.end) {
        const size_t comma = find_mark(outline, list, ',');
        Span type = {list.first, find_mark(outline, (Span){list.first, comma}, '=')};
        if (type.end > type.first + 1 && !is_among(outline->tokens[type.end - 1], type_words)) {
            type.end--; /* the parameter's name */
        }
        definition->has_references |= find_mark(outline, type, '&') < type.end;
        if (strcmp(type_of(outline, type).text, "void") != 0) {
            strings_add(&definition->parameters, type_of(outline, type).text);
        }
        list.first = comma + 1;
    }
}

static Definition definition_of(const Outline *outline, const Head *head)
{
    const Token *tokens = outline->tokens;
    Span before = {head->head.first, head->name};
    while (before.end >= before.first + 3 && is_scope_operator(&tokens[before.end - 2])) {
        before.end -= 3;
    }
    Definition definition = {
        .scope = head->enclosure.name,
        .result = type_of(outline, before),
        .is_local = find_word(outline, before, " static inline constexpr template ") < before.end,
        .has_c_linkage = head->enclosure.has_c_linkage || is_extern_c(outline, before)};
    add_scope(&definition.scope, &tokens[before.end], &tokens[head->name]);
    phrase_add(&definition.name, "%.*s", (int)tokens[head->name].length, tokens[head->name].text);
    read_parameters(outline, (Span){head->name + 2, head->closing}, &definition);
    return definition;
}

void definitions_read(Definitions *definitions, const char *text)
{
    Outline outline = outline_of(text);
    *definitions =
        (Definitions){outline.head_count, allocate(outline.head_count + 1, sizeof(Definition))};
    for (size_t index = 0; index < outline.head_count; index++) {
        definitions->items[index] = definition_of(&outline, &outline.heads[index]);
    }
    outline_clear(&outline);
}

void definitions_clear(Definitions *definitions)
{
    for (size_t index = 0; index < definitions->count; index++) {
        strings_free(&definitions->items[index].parameters);
    }
    free(definitions->items);
    *definitions = (Definitions){0};
}

/* Where the outermost declaration starts that uses the function first; or else its own head. */
static size_t first_use(const Outline *outline, const Head *head)
{
    size_t start = 0;
    int depth = 0;
    bool is_value = false;
    for (size_t index = 0; index < head->head.first; index++) {
        const Token token = outline->tokens[index];
        if (same_name(token, outline->tokens[head->name]) && (depth > 0 || is_value)) {
            return start;
        }
        depth += (token_is_mark(token, '{') ? 1 : 0) - (token_is_mark(token, '}') ? 1 : 0);
        is_value |= token_is_mark(token, '=');
        if (depth <= 0 && (token_is_mark(token, '}') || token_is_mark(token, ';'))) {
            start = index + 1;
            is_value = false;
        }
    }
    return head->head.first;
}

/* As for the Arduino tools, members, templates and default arguments get none. */
static bool takes_prototype(const Outline *outline, const Head *head)
{
    const Span parameters = {head->name + 2, head->closing};
    return head->enclosure.name.text[0] == '\0' && head->name > head->head.first &&
           !token_is_mark(outline->tokens[head->name - 1], ':') && !head->enclosure.has_c_linkage &&
           !is_extern_c(outline, head->head) &&
           find_word(outline, head->head, " template ") == head->head.end &&
           find_mark(outline, parameters, '=') == parameters.end;
}

static void add_prototype(Text *text, const Outline *outline, const Head *head)
{
    for (size_t index = head->head.first; index < head->head.end; index++) {
        const Token *token = &outline->tokens[index];
        const char *quote = token->kind == TOKEN_STRING ? "\"" : "";
        text_add(text, "%s%.*s%s%s", quote, (int)token->length, token->text, quote,
                 token->text + token->length == token[1].text ? "" : " ");
    }
    text_add(text, "; ");
}

char *sketch_with_prototypes(const char *text)
{
    Outline outline = outline_of(text);
    Text *before = allocate(outline.count + 1, sizeof(Text));
    for (size_t index = 0; index < outline.head_count; index++) {
        const Head *head = &outline.heads[index];
        const size_t use = first_use(&outline, head);
        if (use < head->head.first && takes_prototype(&outline, head)) {
            add_prototype(&before[use], &outline, head);
        }
    }
    Text whole = {0};
    for (size_t index = 0; index < outline.count; index++) {
        if (before[index].length > 0) {
            const char *place = outline.tokens[index].text;
            text_add(&whole, "%.*s%s", (int)(place - text), text, before[index].data);
            text = place;
            text_free(&before[index]);
        }
    }
    text_add(&whole, "%s", text);
    free(before);
    outline_clear(&outline);
    return text_take(&whole);
}

bool code_mentions(const char *text, const char *name)
{
    Scanner scanner = {.next = text};
    const Token wanted = {TOKEN_NAME, name, strlen(name)};
    Token token = scan_code(&scanner);
    while (token.kind != TOKEN_END && !same_name(token, wanted)) {
        token = scan_code(&scanner);
    }
    return token.kind != TOKEN_END;
}

bool is_standard_type(const char *spelling)
{
    Scanner scanner = {.next = spelling};
    Token token = scan_code(&scanner);
    while (is_among(token, type_words)) {
        token = scan_code(&scanner);
    }
    return token.kind == TOKEN_END && spelling[0] != '\0';
}

bool type_is_whole(const char *spelling, NumberType type)
{
    return spelling != NULL && is_standard_type(spelling)
               ? strstr(spelling, "float") == NULL && strstr(spelling, "double") == NULL
               : type != TYPE_FLOAT;
}
