/* The tables of a header: each once, however many functions read it. */
#include "header/emit/draft.h"
#include "header/emit/literal.h"
#include "header/emit/tidy.h"
#include "support/memory.h"

#include <stdint.h>
#include <string.h>

Array *array_find(const Draft *draft, const Table *table)
{
    for (size_t i = 0; i < draft->array_count; i++) {
        if (tables_equal(draft->arrays[i].table, table)) {
            return &draft->arrays[i];
        }
    }
    return NULL;
}

static void collect_from(Draft *draft, const Request *request, const Program *program)
{
    for (int i = 0; i < program->table_count; i++) {
        const Table *table = &program->tables[i];
        Array *known = array_find(draft, table);
        if (known == NULL) {
            draft->arrays = reallocate(draft->arrays, draft->array_count + 1, sizeof(Array));
            draft->arrays[draft->array_count++] = (Array){
                .table = table, .layout = row_layout(table, draft->target), .owner = request};
        } else if (known->owner != request) {
            known->owner = NULL;
        }
    }
}

static void name_array(Draft *draft, Array *array)
{
    const Table *table = array->table;
    const char *start = array->owner != NULL ? array->owner->name : draft->plan->prefix;
    if (table->stage != NULL) {
        start = script_format(&draft->script, "%s_%s", start, table->stage);
    }
    array->name = scope_claim(&draft->scope, start, table->role != NULL ? table->role : "table");
    if (table->columns > 1 && !array->layout.is_pair) {
        array->row_type = scope_claim(&draft->scope, array->name, "row");
    }
    Scope members = {.script = &draft->script};
    for (int column = 0; column < table->columns; column++) {
        const char *name = table->column_names[column];
        array->members[column] = scope_claim(&members, name != NULL ? name : "value", NULL);
    }
    scope_free(&members);
}

void arrays_collect(Draft *draft)
{
    const HeaderPlan *plan = draft->plan;
    for (size_t i = 0; i < plan->count; i++) {
        collect_from(draft, &plan->requests[i], &plan->designs[i]->function);
        collect_from(draft, &plan->requests[i], &plan->designs[i]->in_range);
    }
    for (size_t i = 0; i < draft->array_count; i++) {
        name_array(draft, &draft->arrays[i]);
    }
}

static const char *three_byte_type(Script *script, bool is_signed)
{
    return CALL(script, "three_bytes", is_signed ? "int" : "uint");
}

const char *cell_type(Script *script, const Array *array, int column)
{
    const Cell cell = array->layout.cells[column];
    if (array->table->is_float) {
        return number_types[TYPE_FLOAT].c_name;
    }
    return cell.bytes == 3
               ? three_byte_type(script, cell.is_signed)
               : script_format(script, "%sint%d_t", cell.is_signed ? "" : "u", 8 * cell.bytes);
}

const char *pair_type(const Array *array)
{
    const Cell high = array->layout.cells[1];
    const NumberType types[2][2] = {{TYPE_UINT16, TYPE_INT16}, {TYPE_UINT32, TYPE_INT32}};
    const bool fits_signed_word =
        high.bytes == 2 && array->table->column_ranges[1].high <= INT16_MAX;
    return number_types[types[high.bytes - 1][high.is_signed || fits_signed_word]].c_name;
}

static const char *entry_text(Script *script, const Array *array, int row, int column)
{
    const Table *table = array->table;
    const Cell cell = array->layout.cells[column];
    const NumberType type = table->is_float                      ? TYPE_FLOAT
                            : cell.bytes == 4 && !cell.is_signed ? TYPE_UINT32
                                                                 : TYPE_INT32;
    return number_literal(script, table->entries[row * table->columns + column], type);
}

static int column_width(Script *script, const Array *array, int column)
{
    size_t width = 0;
    for (int row = 0; row < array->table->rows; row++) {
        const size_t length = strlen(entry_text(script, array, row, column));
        width = length > width ? length : width;
    }
    return (int)width;
}

static const char *row_text(Script *script, const Array *array, int row, const int widths[])
{
    Text text = {0};
    for (int column = 0; column < array->table->columns; column++) {
        text_add(&text, "%s%*s", column > 0 ? ", " : "", widths[column],
                 entry_text(script, array, row, column));
    }
    return script_keep_text(script, &text);
}

/* A power of two of rows to a line, so that a reader can find a row by its number. */
static const char *entries_text(Script *script, const Array *array, const char *opening,
                                const char *closing)
{
    int widths[MAX_COLUMNS];
    int row_width = (int)(strlen(opening) + strlen(closing));
    for (int column = 0; column < array->table->columns; column++) {
        widths[column] = column_width(script, array, column);
        row_width += widths[column] + 2;
    }
    int per_line = 1;
    while (2 * per_line * row_width <= CODE_WIDTH - 3) {
        per_line *= 2;
    }
    Text text = {0};
    for (int row = 0; row < array->table->rows; row++) {
        const char *before = row % per_line != 0 ? " " : row > 0 ? "\n    " : "";
        text_add(&text, "%s%s%s%s,", before, opening, row_text(script, array, row, widths),
                 closing);
    }
    return script_literal(script, script_keep_text(script, &text));
}

static const char *pairs_text(Draft *draft, const Array *array)
{
    Script *script = &draft->script;
    const char *opening = script_format(script, "%s_%s(", upper_case(script, draft->plan->prefix),
                                        array->layout.bytes == 2 ? "BYTES" : "PAIR");
    const char *columns = CALL(script, "pair_columns", script_literal(script, array->members[0]),
                               script_literal(script, array->members[1]));
    return CALL(script, "table", columns, pair_type(array), script_literal(script, array->name),
                script_format(script, "%d", array->table->rows),
                entries_text(script, array, opening, ")"));
}

static const char *array_text(Script *script, const Array *array)
{
    const bool has_braces = array->row_type != NULL;
    const char *type = cell_type(script, array, 0);
    const char *row_type = "";
    if (has_braces) {
        Text members = {0};
        for (int column = 0; column < array->table->columns; column++) {
            text_add(&members, "%s",
                     CALL(script, "member", cell_type(script, array, column),
                          script_literal(script, array->members[column])));
        }
        type = script_literal(script, array->row_type);
        row_type = CALL(script, "row_type", type, script_keep_text(script, &members));
    }
    return CALL(script, "table", row_type, type, script_literal(script, array->name),
                script_format(script, "%d", array->table->rows),
                entries_text(script, array, has_braces ? "{" : "", has_braces ? "}" : ""));
}

static bool has_three_byte_cell(const Draft *draft, bool is_signed)
{
    for (const Array *array = draft->arrays; array < draft->arrays + draft->array_count; array++) {
        for (int column = 0; column < array->table->columns; column++) {
            const Cell cell = array->layout.cells[column];
            if (cell.bytes == 3 && cell.is_signed == is_signed) {
                return true;
            }
        }
    }
    return false;
}

static bool has_paired_rows(const Draft *draft, int bytes)
{
    for (const Array *array = draft->arrays; array < draft->arrays + draft->array_count; array++) {
        if (array->layout.is_pair && array->layout.bytes == bytes) {
            return true;
        }
    }
    return false;
}

static const char *access_text(Draft *draft)
{
    Script *script = &draft->script;
    const Family family = draft->target->family;
    const char *integers = "";
    const char *floats = "";
    for (size_t i = 0; i < draft->array_count; i++) {
        *(draft->arrays[i].table->is_float ? &floats : &integers) = "yes";
    }
    Text text = {0};
    if (family == FAMILY_XTENSA) {
        text_add(&text, "%s", CALL(script, "xtensa_access", integers, floats));
    }
    text_add(&text, "%s",
             CALL(script, family == FAMILY_AVR ? "avr_access" : "access", integers, floats));
    for (int is_signed = 0; is_signed < 2; is_signed++) {
        if (has_three_byte_cell(draft, is_signed)) {
            text_add(&text, "%s", CALL(script, "three_byte_type", is_signed ? "int" : "uint"));
        }
    }
    text_add(&text, "%s",
             CALL(script, "pair_macros", has_paired_rows(draft, 2) ? "yes" : "",
                  has_paired_rows(draft, 4) ? "yes" : ""));
    return script_keep_text(script, &text);
}

static void drop_unread(Draft *draft)
{
    size_t kept = 0;
    for (size_t i = 0; i < draft->array_count; i++) {
        if (draft->arrays[i].is_read) {
            draft->arrays[kept++] = draft->arrays[i];
        }
    }
    draft->array_count = kept;
}

const char *arrays_text(Draft *draft)
{
    Text text = {0};
    drop_unread(draft);
    if (draft->array_count > 0) {
        text_add(&text, "%s", access_text(draft));
    }
    for (size_t i = 0; i < draft->array_count; i++) {
        const Array *array = &draft->arrays[i];
        text_add(&text, "%s",
                 array->layout.is_pair ? pairs_text(draft, array)
                                       : array_text(&draft->script, array));
    }
    return script_keep_text(&draft->script, &text);
}
