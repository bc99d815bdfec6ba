/* Turns --formula, its inputs and its curves into a quantity's description and a signature. */
#include "request/formula.h"

#include "reference/own_formula.h"
#include "request/amount.h"
#include "request/stages.h"
#include "support/string_list.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Option formula_options[] = {
    {"formula", "TEXT",
     "your own function, in place of a quantity; it needs --input, --result-format and "
     "--max-error"},
    {"input", "NAME=LO..HI",
     "an input of the formula: one to four, in the order of the arguments; a unit may follow, and "
     "one value fixes the input"},
    {"input-format", "NAME=FORMAT", "(counts, where the ends are whole and have no unit)"},
    {"curve", "NAME=FILE",
     "a table of two columns, argument and value, that the formula calls as NAME(x)"},
    {"curve-columns", "NAME=X,Y",
     "the numbers of the argument's and the value's column in that table, such as 2,1"},
    {"curve-rows", "NAME=ROWS", "a curve without a file, as in 'gain=0,1 50,1.2 100,1.7'"},
    {0},
};

bool option_takes_name(const char *option)
{
    for (const Option *known = formula_options; known->name; known++) {
        if (strcmp(known->name, option) == 0) {
            return text_starts_with(known->value, "NAME=");
        }
    }
    return false;
}

static size_t name_length(const Setting *setting)
{
    return strcspn(setting->value, " \t=");
}

const char *setting_after_name(const Setting *setting)
{
    const char *equals = setting->value + name_length(setting);
    equals += strspn(equals, " \t");
    return *equals == '=' ? equals + 1 + strspn(equals + 1, " \t") : "";
}

static bool is_named(const Setting *setting, const char *name, size_t length)
{
    return name_length(setting) == length && strncmp(setting->value, name, length) == 0;
}

const Setting *named_setting(const Options *options, const char *option, const char *name)
{
    for (size_t i = options->count; i-- > 0;) {
        const Setting *setting = &options->settings[i];
        if (strcmp(setting->name, option) == 0 && is_named(setting, name, strcspn(name, " \t="))) {
            return setting;
        }
    }
    return NULL;
}

static const char *name_objection(const char *name, size_t length)
{
    _Static_assert(MAX_OWN_NAME == 20, "the message below gives the limit");
    bool sound = isalpha((unsigned char)*name) && name[length - 1] != '_';
    for (size_t i = 1; sound && i < length; i++) {
        sound = isalnum((unsigned char)name[i]) || (name[i] == '_' && name[i - 1] != '_');
    }
    if (!sound) {
        return "a name starts with a letter, and has letters, digits and single underscores "
               "between them";
    }
    return length > MAX_OWN_NAME ? "a name has at most 20 characters" : NULL;
}

bool setting_check_name(const Setting *setting, Failure *failure)
{
    static const Option *const tables[] = {formula_options, NULL};
    const char *objection = name_objection(setting->value, name_length(setting));
    if (!*setting_after_name(setting)) {
        const char *shape = options_lookup(tables, setting->name, "", failure)->value;
        failure_set(failure, STATUS_BAD_INPUT, "write %s, not '%.60s'", shape, setting->value);
    } else if (strcmp(setting->name, "curve") != 0 && strchr(setting_after_name(setting), '=')) {
        failure_set(failure, STATUS_BAD_INPUT, "'%.60s' has two names: repeat this option for each",
                    setting->value);
    } else if (objection) {
        failure_set(failure, STATUS_BAD_INPUT, "'%.*s' will not do: %s", (int)name_length(setting),
                    setting->value, objection);
    } else {
        return true;
    }
    return setting_blame(setting, failure);
}

/* A command line may override a spec's setting, and a section a common one, but not its own. */
static bool list_names(Strings *names, const Options *options, const char *option, Failure *failure)
{
    for (const Setting *set = options->settings; set < options->settings + options->count; set++) {
        if (strcmp(set->name, option) != 0) {
            continue;
        }
        if (!setting_check_name(set, failure)) {
            return false;
        }
        const Options before = {.count = (size_t)(set - options->settings),
                                .settings = options->settings};
        const Setting *earlier = named_setting(&before, option, set->value);
        if (!earlier) {
            strings_format(names, "%.*s", (int)name_length(set), set->value);
        } else if (earlier->line == 0 && set->line == 0) {
            failure_set(failure, STATUS_BAD_INPUT, "%.*s is given twice: keep one of the two",
                        (int)name_length(set), set->value);
            return setting_blame(set, failure);
        }
    }
    return true;
}

/* Each name that is given to `option` must be one that `owner` has. */
static bool check_belongs(const Options *options, const char *option, const char *owner,
                          Failure *failure)
{
    Strings names = {0};
    bool ok = list_names(&names, options, option, failure);
    for (size_t i = 0; ok && i < names.count; i++) {
        if (!named_setting(options, owner, names.items[i])) {
            failure_set(failure, STATUS_BAD_INPUT, "no --%s is called %s: correct the name", owner,
                        names.items[i]);
            ok = setting_blame(named_setting(options, option, names.items[i]), failure);
        }
    }
    strings_free(&names);
    return ok;
}

static bool read_rows(Interpolant *table, const char *rows, Failure *failure)
{
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    const char *objection = NULL;
    while (!objection && *(rows += strspn(rows, " \t"))) {
        const bool is_row = number_scan(&rows, x) && *rows++ == ',' && number_scan(&rows, y) &&
                            strchr(" \t", *rows);
        objection = is_row ? interpolant_add(table, x, y)
                           : "a row is two numbers with a comma between, and a space follows it";
    }
    mpq_clears(x, y, NULL);
    if (objection) {
        return FAIL(failure, STATUS_BAD_INPUT, "row %d: %s", table->count + 1, objection);
    }
    if (table->count < 2) {
        return FAIL(failure, STATUS_BAD_INPUT, "a curve needs at least two rows");
    }
    interpolant_finish(table);
    return true;
}

static bool add_curve(Callees *callees, const char *name, const char *rows, Failure *failure)
{
    bool is_taken = expression_has_function(name);
    for (int i = 0; i < callees->count; i++) {
        is_taken = is_taken || strcasecmp(name, callees->at[i].name) == 0;
    }
    if (is_taken) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "there is a function %s already: give the curve another name", name);
    }
    if (callees->count == MAX_CALLEES) {
        return FAIL(failure, STATUS_BAD_INPUT, "a formula has at most %d curves", MAX_CURVES);
    }
    Interpolant *table = interpolant_new();
    if (!read_rows(table, rows, failure)) {
        interpolant_free(table);
        return false;
    }
    callees_add_table(callees, name, table);
    return true;
}

static bool read_curves(Callees *callees, const Options *options, Failure *failure)
{
    Strings names = {0};
    bool ok = list_names(&names, options, "curve-rows", failure) &&
              check_belongs(options, "curve-columns", "curve", failure);
    for (size_t i = 0; ok && i < names.count; i++) {
        const Setting *rows = named_setting(options, "curve-rows", names.items[i]);
        const Setting *file = named_setting(options, "curve", names.items[i]);
        ok = add_curve(callees, names.items[i], setting_after_name(rows), failure) ||
             setting_blame(file ? file : rows, failure);
    }
    strings_free(&names);
    return ok;
}

static bool read_format(Format *format, const char *text, const Unit *unit, const Setting *setting,
                        Failure *failure)
{
    return format_parse(format, text, unit, failure) || setting_blame(setting, failure);
}

/* Null where the input is not in whole counts that one of these types holds. */
static const char *counts_format(const RequestInput *input)
{
    static const NumberType types[] = {TYPE_UINT16, TYPE_INT16, TYPE_INT32};
    static const char *const formats[] = {"uint16:1", "int16:1", "int32:1", NULL};
    if (*input->unit->name || mpz_cmp_ui(mpq_denref(input->low), 1) != 0 ||
        mpz_cmp_ui(mpq_denref(input->high), 1) != 0) {
        return NULL;
    }
    int i = 0;
    while (formats[i] && !(range_holds(number_types[types[i]].range, mpq_get_d(input->low)) &&
                           range_holds(number_types[types[i]].range, mpq_get_d(input->high)))) {
        i++;
    }
    return formats[i];
}

static bool ask_for_format(RequestInput *input, const char *name, Failure *failure)
{
    const Range values = request_range(input);
    format_parse(&input->format, "int16:1e20", input->unit, failure);
    char *format =
        format_suggestion(&input->format, input->unit, values, range_width(values) / 2e3);
    failure_set(failure, STATUS_BAD_INPUT,
                "say how %s is stored, as in --input-format %s=%s, or add --float", name, name,
                format);
    free(format);
    return false;
}

static bool add_input(Request *request, OwnFormula *formula, const char *name,
                      const Options *options, Failure *failure)
{
    const Setting *range = named_setting(options, "input", name);
    const Setting *format = named_setting(options, "input-format", name);
    for (int i = 0; i < request->input_count; i++) {
        if (strcasecmp(name, formula->names[i]) == 0) {
            failure_set(failure, STATUS_BAD_INPUT,
                        "%s and %s would give the same macro names: rename one", formula->names[i],
                        name);
            return setting_blame(range, failure);
        }
    }
    if (request->input_count == MAX_INPUTS) {
        failure_set(failure, STATUS_BAD_INPUT,
                    "a formula has at most %d inputs: write a constant into its text", MAX_INPUTS);
        return setting_blame(range, failure);
    }
    RequestInput *input = request_add_input(request, &formula->inputs[request->input_count]);
    const char *typed = setting_after_name(range);
    /* The first reading finds the unit, and the second holds both ends to it. */
    if (!amount_parse_range(typed, &any_label, input->low, input->high, &input->unit, failure) ||
        !amount_parse_range(typed, input->unit, input->low, input->high, NULL, failure)) {
        return setting_blame(range, failure);
    }
    own_formula_add_input(formula, name, input->unit->name);
    input->fixed = mpq_equal(input->low, input->high) != 0;
    if (format) {
        return read_format(&input->format, setting_after_name(format), input->unit, format,
                           failure);
    }
    const char *usual =
        input->fixed || options_switch(options, "float") ? "float" : counts_format(input);
    return usual ? read_format(&input->format, usual, input->unit, range, failure)
                 : ask_for_format(input, name, failure) || setting_blame(range, failure);
}

static bool read_inputs(Request *request, OwnFormula *formula, const Options *options,
                        Failure *failure)
{
    Strings names = {0};
    bool ok = list_names(&names, options, "input", failure) &&
              check_belongs(options, "input-format", "input", failure);
    for (size_t i = 0; ok && i < names.count; i++) {
        ok = add_input(request, formula, names.items[i], options, failure);
    }
    strings_free(&names);
    return ok;
}

static bool read_text(OwnFormula *formula, const Options *options, Failure *failure)
{
    if (!own_formula_parse(formula, options_value(options, "formula"), failure)) {
        return options_blame(options, "formula", failure);
    }
    for (int i = 0; i < formula->quantity.input_count; i++) {
        if (!own_formula_reads(formula, i)) {
            failure_set(failure, STATUS_BAD_INPUT,
                        "the formula does not use %s: drop this input, or correct the formula",
                        formula->names[i]);
            return setting_blame(named_setting(options, "input", formula->names[i]), failure);
        }
    }
    return true;
}

/* The result's unit is its format's, or with --float alone that of the budget. */
static bool read_result(Request *request, OwnFormula *formula, const Options *options,
                        Failure *failure)
{
    const char *typed = options_value(options, "result-format");
    const char *budget = options_value(options, "max-error");
    if (!typed && !options_switch(options, "float")) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "say how the formula's result is stored, as in --result-format int16:0.01C, or "
                    "add --float");
    }
    if (typed && !format_parse(&request->result, typed, &any_label, failure)) {
        return options_blame(options, "result-format", failure);
    }
    const Unit *unit = typed ? request->result.unit : &any_label;
    if (!budget) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "say what error the formula's result may have, as in --max-error 0.05%s or "
                    "--max-error 0.1%%",
                    unit->name);
    }
    if (!budget_parse(&request->budget, budget, unit, unit, failure)) {
        return options_blame(options, "max-error", failure);
    }
    unit = unit_label(typed ? unit->name : request->budget.unit->name);
    formula->quantity.term.unit = unit->name;
    return format_parse(&request->result, typed ? typed : "float", unit, failure);
}

bool read_formula(Request *request, OwnFormula *formula, const Options *options, Failure *failure)
{
    callees_add_saturation(&formula->callees, request->physics.reference);
    return read_curves(&formula->callees, options, failure) &&
           read_inputs(request, formula, options, failure) &&
           read_text(formula, options, failure) && read_result(request, formula, options, failure);
}
