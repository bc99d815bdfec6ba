#include "cli/command.h"
#include "io/report/columns.h"
#include "reference/catalogue.h"
#include "reference/saturation.h"
#include "request/choices.h"
#include "request/request.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/string_list.h"
#include "support/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COLUMNS = 6 };

static void add_quantities(json_t *rows)
{
    for (size_t row = 0; row < quantity_count; row++) {
        const Quantity *quantity = &quantities[row];
        json_t *inputs = json_array();
        for (int i = 0; i < quantity->input_count; i++) {
            json_array_append_new(inputs, json_string(quantity->inputs[i]->term.name));
        }
        json_array_append_new(
            rows, json_pack("{s:s, s:s, s:o, s:s, s:b, s:s?, s:s?}", "name", quantity->term.name,
                            "summary", quantity->term.summary, "inputs", inputs, "unit",
                            quantity->term.unit, "generated", quantity->format != NULL, "result",
                            quantity->format, "budget", quantity->budget));
    }
}

static void add_targets(json_t *rows)
{
    for (size_t i = 0; target_at(i); i++) {
        const Target *target = target_at(i);
        json_array_append_new(rows,
                              json_pack("{s:s, s:s, s:s, s:s}", "name", target->name, "summary",
                                        target->summary, "counts", target_timing_unit(target),
                                        "timing", target_timing_method(target)));
    }
}

static void add_chips(json_t *rows)
{
    for (size_t i = 0; chip_at(i); i++) {
        const Chip *chip = chip_at(i);
        for (size_t name = 0; chip->core && name < chip->names.count; name++) {
            json_array_append_new(rows, json_pack("{s:s, s:s, s:s, s:s?, s:s}", "name",
                                                  chip->names.items[name], "target", chip->core,
                                                  "summary", chip->summary, "note", chip->note,
                                                  "source", chip->source));
        }
    }
}

static json_t *surface_range(const Reference *reference, Surface surface)
{
    const SaturationFormula *formula = reference_formula(reference, surface);
    return formula ? json_sprintf("%s..%sC", formula->low, formula->high) : json_null();
}

static void add_references(json_t *rows)
{
    for (size_t i = 0; reference_at(i); i++) {
        const Reference *reference = reference_at(i);
        const SaturationFormula *water = reference_formula(reference, SURFACE_WATER);
        const SaturationFormula *first = water ? water : reference_formula(reference, SURFACE_ICE);
        json_array_append_new(
            rows, json_pack("{s:s, s:o, s:o, s:s}", "name", reference_name(reference), "water",
                            surface_range(reference, SURFACE_WATER), "ice",
                            surface_range(reference, SURFACE_ICE), "source", first->source));
    }
}

static json_t *formula_ranges(const Formula *formula)
{
    json_t *ranges = json_array();
    for (int row = 0; row < BUILT_IN_INPUT_COUNT; row++) {
        const Input *input = built_in_inputs[row];
        const char *range = formula_range_text(formula, input);
        if (range) {
            const char *unit = strstr(range, "Pa") ? "" : input->term.unit;
            json_array_append_new(ranges, json_sprintf("%s%s", range, unit));
        }
    }
    return ranges;
}

static void add_formulas(json_t *rows)
{
    Catalogue catalogue = catalogue_new();
    for (size_t i = 0; i < catalogue.count; i++) {
        const Formula *formula = &catalogue.formulas[i];
        const Term *term = &formula->quantity->term;
        json_array_append_new(
            rows,
            json_pack("{s:s, s:s, s:s, s:o, s:s?, s:s, s:s, s:s?, s:s?, s:b, s:s?, s:s?}", "name",
                      formula->name, "quantity", term->name, "over", surface_choices[formula->over],
                      "ranges", formula_ranges(formula), "expression", formula->expression, "unit",
                      formula->unit ? formula->unit : term->unit, "source", formula->source,
                      "claim", formula->claimed_error, "claimed_against", formula->claimed_against,
                      "faulty", formula->fault != NULL, "fault", formula->fault, "right_form",
                      formula->right_form));
    }
    catalogue_free(&catalogue);
}

static json_t *words_of(const char *line)
{
    Strings words = {0};
    strings_split(&words, line);
    json_t *array = json_texts(&words);
    strings_free(&words);
    return array;
}

static void add_sensors(json_t *rows)
{
    for (const Sensor *sensor = sensors; sensor < sensors + sensor_count; sensor++) {
        json_array_append_new(
            rows, json_pack("{s:s, s:o, s:s, s:s, s:s, s:s+, s:s}", "name", sensor->name, "parts",
                            words_of(sensor->parts), "summary", sensor->summary, "temperature",
                            sensor->temperature_format, "humidity", sensor->humidity_format,
                            "rated", sensor->rated_temperature, "C", "counts", sensor->counts));
    }
}

typedef struct {
    const char *name;
    void (*add_rows)(json_t *rows);
    const char *columns[MAX_COLUMNS]; /* the keys that the text shows */
    const char *note;
} ListTopic;

static const ListTopic listings[] = {
    {"quantities",
     add_quantities,
     {"name", "result", "budget", "inputs"},
     "Results and budgets are generate's defaults. Only calc offers those that have none."},
    {"targets", add_targets, {"name", "summary"}, NULL},
    {"chips",
     add_chips,
     {"name", "target", "summary"},
     "--target takes these names, and full part numbers such as STM32F103C8T6."},
    {"references",
     add_references,
     {"name", "water", "ice", "source"},
     "A formula over water may be extrapolated down to -100 C, and the header then says so."},
    {"formulas",
     add_formulas,
     {"name", "quantity", "claim", "ranges"},
     "`psychrogen audit NAME` shows a formula, its source and its error. Those named faulty- "
     "are\nmiscopied variants in circulation."},
    {"sensors",
     add_sensors,
     {"name", "temperature", "humidity", "rated", "summary"},
     "--sensor also takes the name of each part."},
};

static void add_cell(Columns *table, const json_t *value)
{
    if (!json_is_array(value)) {
        columns_add(table, "%s", json_is_string(value) ? json_string_value(value) : "-");
        return;
    }
    Text items = {0};
    for (size_t i = 0; i < json_array_size(value); i++) {
        text_add(&items, "%s%s", i > 0 ? ", " : "", json_string_value(json_array_get(value, i)));
    }
    columns_add(table, "%s", items.data ? items.data : "-");
    text_free(&items);
}

static void print_table(const ListTopic *listing, const json_t *rows)
{
    char alignment[MAX_COLUMNS + 1] = {0};
    Columns table = {.alignment = alignment};
    size_t count = 0;
    for (; count < MAX_COLUMNS && listing->columns[count]; count++) {
        alignment[count] = 'l';
        columns_add(&table, "%s", listing->columns[count]);
    }
    for (size_t i = 0; i < json_array_size(rows) * count; i++) {
        add_cell(&table,
                 json_object_get(json_array_get(rows, i / count), listing->columns[i % count]));
    }
    char *text = columns_take(&table);
    printf("%s%s%s%s", text, listing->note ? "\n" : "", listing->note ? listing->note : "",
           listing->note ? "\n" : "");
    free(text);
}

static bool run(const Options *options, Failure *failure)
{
    if (options->operand_count != 1) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "list one of quantities, targets, chips, references, formulas and sensors");
    }
    const char *names[COUNT_OF(listings)];
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        names[i] = listings[i].name;
    }
    int index = names_find("list", options->operands[0], names, COUNT_OF(listings), failure);
    if (index < 0) {
        return false;
    }
    json_t *rows = json_array();
    listings[index].add_rows(rows);
    if (options_switch(options, "json")) {
        print_json(json_pack("{s:b, s:O}", "ok", true, names[index], rows));
    } else {
        print_table(&listings[index], rows);
    }
    json_decref(rows);
    return true;
}

const Command list_command = {
    .name = "list",
    .summary = "the quantities, targets, chips, references, formulas or sensors on offer",
    .usage = "list quantities|targets|chips|references|formulas|sensors",
    .description = "Names what the other commands accept. With --json, each entry says more.",
    .examples = "list quantities\nlist sensors --json",
    .run = run,
};
