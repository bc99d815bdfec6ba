/*
 * A generated function is static, and has the types of its formats. Where the audited one differs,
 * the generated one is renamed, and an adapter with the old declaration calls it. The record keeps
 * the old name, so `verify` tests the two together.
 */
#include "commands/audit/function_state.h"

#include "header/record/record.h"
#include "request/identifier.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

#define INNER_SUFFIX "_proved"

typedef struct {
    const Request *request;
    int count;
    const RequestInput *arguments[MAX_INPUTS];
    const char *types[MAX_INPUTS];
    const char *result;
    const char *namespace; /* or null */
    bool is_static;
    bool has_c_linkage;
} Adapter;

static const char same_type_macro[] =
    "#ifdef __cplusplus\n"
    "template <class A, class B> struct PsychrogenSame { enum { yes = 0 }; };\n"
    "template <class A> struct PsychrogenSame<A, A> { enum { yes = 1 }; };\n"
    "#define PSYCHROGEN_SAME(A, B) PsychrogenSame<A, B>::yes\n"
    "#else\n"
    "#define PSYCHROGEN_SAME __builtin_types_compatible_p\n"
    "#endif";

/* The value of a constant expression after the user's code. NaN where it does not compile. */
static double ask_compiler(const UserFunction *function, const char *declarations,
                           const char *expression)
{
    Failure ignored;
    double answer = NAN;
    Callable *callable =
        callable_build(function, CALL_IN_FLOATS, declarations, expression, &ignored);
    const bool ran =
        callable && callable_run(callable, (const double[MAX_INPUTS]){0}, 1, &answer, &ignored);
    callable_free(callable);
    return ran ? answer : NAN;
}

/* The header stands alone, so a typedef gives way to what it means. Null where that is no number.
 */
static const char *standard_type(const UserFunction *function, const char *spelling,
                                 const char *asked)
{
    static const char *const types[] = {
        "float",   "double",   "long double", "int8_t",   "uint8_t", "int16_t",       "uint16_t",
        "int32_t", "uint32_t", "int",         "unsigned", "long",    "unsigned long", "char"};
    if (is_standard_type(spelling)) {
        return spelling;
    }
    Text choice = {0};
    for (size_t index = 0; index < COUNT_OF(types); index++) {
        text_add(&choice, "PSYCHROGEN_SAME(%s, %s) ? %zu : ", asked, types[index], index);
    }
    text_add(&choice, "-1");
    const double found = ask_compiler(function, same_type_macro, choice.data);
    text_free(&choice);
    return found >= 0 ? types[(size_t)found] : NULL;
}

/* A real argument would be cut to the format's whole numbers, and the bound would not hold. */
static bool check_type(const char *type, const Format *format, const char *what, const char *option,
                       Failure *failure)
{
    if (type == NULL) {
        return FAIL(failure, STATUS_MISSED,
                    "the type of its %s is no plain number: audit it with --call and --name", what);
    }
    const bool whole = type_is_whole(type, format->type);
    return whole == (format->type != TYPE_FLOAT) ||
           FAIL(failure, STATUS_MISSED,
                "its %s is a %s number (%s), but the format is %s: give one such as --%s %s%s, or "
                "audit it with --call and --name",
                what, whole ? "whole" : "floating-point", type, format->text, option,
                whole ? "int16:1" : "float:", format->unit->name);
}

static bool read_types(Adapter *adapter, const UserFunction *function, Failure *failure)
{
    const Definition *definition = function->definition;
    for (int index = 0; index < adapter->count; index++) {
        const RequestInput *argument = adapter->arguments[index];
        const char *spelling = definition->parameters.items[index];
        adapter->types[index] = standard_type(function, spelling, spelling);
        if (!check_type(adapter->types[index], &argument->format, argument->description->term.name,
                        argument->description->format_option, failure)) {
            return false;
        }
    }
    char *asked = text_format("__typeof__(%s)", function->call);
    adapter->result = standard_type(function, definition->result.text, asked);
    free(asked);
    return check_type(adapter->result, &adapter->request->result, "result", "result-format",
                      failure);
}

/* The format's type, cut to what the declared one holds. That depends on the core's `int`. */
static NumberType type_within(const UserFunction *function, const char *spelling, NumberType type)
{
    if (type == TYPE_FLOAT || strcmp(spelling, number_types[type].c_name) == 0) {
        return type;
    }
    char *question = text_format("(int)sizeof(%s) * ((%s)-1 < 0 ? -1 : 1)", spelling, spelling);
    const double signed_bytes = ask_compiler(function, "", question);
    free(question);
    if (isnan(signed_bytes) || -signed_bytes > number_types[type].bytes) {
        return type;
    }
    const double count = exp2(8 * fmin(fabs(signed_bytes), number_types[type].bytes));
    return narrowest_type(signed_bytes > 0 ? (Range){0, count - 1}
                                           : (Range){-count / 2, count / 2 - 1});
}

void adapt_formats(Options *wanted, const UserFunction *function)
{
    const RequestInput *arguments[MAX_INPUTS];
    const int count = request_arguments(&function->request, arguments);
    for (int index = 0; function->definition != NULL && index < count; index++) {
        const Format *format = &arguments[index]->format;
        const NumberType type =
            type_within(function, function->definition->parameters.items[index], format->type);
        if (type != format->type) {
            char *text = text_format("%s%s", number_types[type].name, strchr(format->text, ':'));
            options_set(wanted, arguments[index]->description->format_option, text, 0);
            free(text);
        }
    }
}

static bool is_namespace(const UserFunction *function, const char *scope)
{
    char *alias = text_format("namespace psychrogen_alias = %s;", scope);
    const bool compiles = !isnan(ask_compiler(function, alias, "0"));
    free(alias);
    return compiles;
}

/* Whether the old prototype, and so every call, can stay. */
static bool keeps_declaration(Adapter *adapter, const UserFunction *function, Strings *advice)
{
    const Definition *definition = function->definition;
    const char *scope = definition->scope.text;
    if (strcmp(adapter->request->name, definition->name.text) != 0) {
        return false;
    }
    if (scope[0] != '\0' && !is_namespace(function, scope)) {
        strings_format(advice, "it is no member of %s: let %s return the new call", scope,
                       function->name);
        return false;
    }
    adapter->namespace = scope[0] != '\0' ? scope : NULL;
    if (definition->parameters.count > (size_t)adapter->count || definition->has_references) {
        strings_format(advice, "delete its prototype too, and include the header wherever it is "
                               "called: it takes only these arguments, by value");
        return false;
    }
    return true;
}

static char *parameter_name(const Adapter *adapter, int index)
{
    return identifier_from(adapter->arguments[index]->description->term.name);
}

static void add_declaration(Text *text, const Adapter *adapter)
{
    text_add(text, "%s %s(%s", adapter->result, adapter->request->name,
             adapter->count == 0 ? "void" : "");
    for (int index = 0; index < adapter->count; index++) {
        char *name = parameter_name(adapter, index);
        text_add(text, "%s%s %s", index > 0 ? ", " : "", adapter->types[index], name);
        free(name);
    }
    text_add(text, ")");
}

/* A wider integer is brought into the range first, or it would wrap around. */
static void add_argument(Text *text, const Adapter *adapter, int index)
{
    const RequestInput *argument = adapter->arguments[index];
    const char *own = adapter->types[index];
    const char *type = number_types[argument->format.type].c_name;
    char *name = parameter_name(adapter, index);
    if (strcmp(own, type) == 0) {
        text_add(text, "%s", name);
    } else if (argument->format.type == TYPE_FLOAT) {
        text_add(text, "(float)%s", name);
    } else {
        const Range range = argument->stored;
        text_add(text, "(%s >= %.0f) ? (%s)%.0f : ", name, range.high, type, range.high);
        if (own[0] != 'u' || range.low > 0) {
            text_add(text, "(%s <= %.0f) ? (%s)%.0f : ", name, range.low, type, range.low);
        }
        text_add(text, "(%s)%s", type, name);
    }
    free(name);
}

static void add_definition(Text *text, const Adapter *adapter)
{
    const char *name = adapter->request->name;
    text_add(text, "/* %s() as the audited code declares it. ", name);
    if (adapter->is_static) {
        text_add(text, "*/\nstatic inline ");
    } else {
        text_add(text,
                 "Other files can call it through their prototype.\n * It is weak, so that "
                 "several may include this header: delete the old one, which would win. */\n");
        add_declaration(text, adapter);
        text_add(text, ";\n#if defined(__GNUC__)\n__attribute__((__weak__))\n#endif\n");
    }
    add_declaration(text, adapter);
    const bool converts =
        strcmp(adapter->result, number_types[adapter->request->result.type].c_name) != 0;
    text_add(text, "\n{\n    return %s%s%s%s" INNER_SUFFIX "(", converts ? "(" : "",
             converts ? adapter->result : "", converts ? ")" : "", name);
    for (int index = 0; index < adapter->count; index++) {
        text_add(text, "%s\n        ", index > 0 ? "," : "");
        add_argument(text, adapter, index);
    }
    text_add(text, ");\n}\n");
}

static void add_adapter(Text *text, const Adapter *adapter)
{
    Phrase opening = {""};
    Phrase closing = {""};
    for (const char *name = adapter->namespace; name != NULL && *name != '\0';) {
        const size_t length = strcspn(name, ":");
        phrase_add(&opening, "namespace %.*s {\n", (int)length, name);
        phrase_add(&closing, "}\n");
        name += length + strspn(name + length, ":");
    }
    if (adapter->has_c_linkage) {
        phrase_add(&opening, "extern \"C\" {\n");
        phrase_add(&closing, "}\n");
    }
    const bool is_enclosed = opening.text[0] != '\0';
    text_add(text, is_enclosed ? "#ifdef __cplusplus\n%s#endif\n" : "%s", opening.text);
    add_definition(text, adapter);
    text_add(text, is_enclosed ? "#ifdef __cplusplus\n%s#endif\n\n" : "%s\n", closing.text);
}

static bool is_needless(const Adapter *adapter)
{
    bool same = strcmp(adapter->result, number_types[adapter->request->result.type].c_name) == 0;
    for (int index = 0; index < adapter->count; index++) {
        const NumberType type = adapter->arguments[index]->format.type;
        same &= strcmp(adapter->types[index], number_types[type].c_name) == 0;
    }
    return same && adapter->is_static && adapter->namespace == NULL;
}

static bool insert(char **header, const Adapter *adapter, Failure *failure)
{
    static const char ending[] = "#endif\n";
    const Request *request = adapter->request;
    char *start = text_format("\nstatic inline %s %s(", number_types[request->result.type].c_name,
                              request->name);
    const char *definition = strstr(*header, start);
    const char *parameters = definition != NULL ? definition + strlen(start) - 1 : NULL;
    free(start);
    if (definition == NULL) {
        return FAIL(failure, STATUS_NO_TOOL, "m4 left %s out of the header", request->name);
    }
    Text text = {0};
    text_add(&text, "%.*s" INNER_SUFFIX "%.*s", (int)(parameters - *header), *header,
             (int)(strlen(parameters) - strlen(ending)), parameters);
    add_adapter(&text, adapter);
    text_add(&text, "%s", ending);
    free(*header);
    *header = text_take(&text);
    return record_seal(*header, NULL, failure);
}

bool adapt_header(char **header, const Request *request, const UserFunction *function,
                  CostComparison *comparison, Failure *failure)
{
    const char *path = options_value(&function->options, "output");
    const Definition *definition = function->definition;
    Strings *advice = &comparison->advice;
    if (definition == NULL) {
        comparison->call = call_text(request->name, request);
        strings_format(advice,
                       "include %s, and write %s in place of %s; its types are the formats'", path,
                       comparison->call, function->call);
        return true;
    }
    Adapter adapter = {.request = request};
    adapter.count = request_arguments(request, adapter.arguments);
    const bool stays = keeps_declaration(&adapter, function, advice);
    adapter.is_static = !stays || definition->is_local;
    adapter.has_c_linkage = !adapter.is_static && definition->has_c_linkage;
    const bool takes_name = stays || adapter.namespace != NULL;
    comparison->call = call_text(takes_name ? function->name : request->name, request);
    if (takes_name) {
        strings_format(advice, "delete the definition of %s in %s, and include %s in that file",
                       function->name, function->sources.called->path, path);
    } else {
        strings_format(advice, "include %s wherever you call it", path);
    }
    return read_types(&adapter, function, failure) &&
           (is_needless(&adapter) || insert(header, &adapter, failure));
}
