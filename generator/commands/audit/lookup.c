#include "commands/audit/lookup.h"

#include "support/memory.h"

#include <stdlib.h>

void lookup_add(Lookup *table, const LookupEntry *entry)
{
    table->entries = grow_array(table->entries, table->count, sizeof *entry);
    table->entries[table->count++] = *entry;
}

void lookup_from_catalogue(Lookup *table, const Formula *formula)
{
    *table = (Lookup){.input_count = 1, .inputs = {&temperature_input}};
    for (size_t index = 0; index < formula->entry_count; index++) {
        const PrintedEntry *printed = &formula->entries[index];
        lookup_add(table,
                   &(LookupEntry){{printed->temperature}, printed->value, formula->last_digit, 0});
    }
}

void lookup_clear(Lookup *table)
{
    for (int input = 0; input < LOOKUP_MAX_INPUTS; input++) {
        free(table->knots[input].items);
    }
    free(table->entries);
    *table = (Lookup){0};
}

static int compare_entries(const void *left, const void *right)
{
    const LookupEntry *a = left;
    const LookupEntry *b = right;
    for (int input = LOOKUP_MAX_INPUTS - 1; input >= 0; input--) {
        if (a->at[input] != b->at[input]) {
            return a->at[input] < b->at[input] ? -1 : 1;
        }
    }
    return (a->line > b->line) - (a->line < b->line);
}

static bool drop_repeats(Lookup *table, Failure *failure)
{
    size_t kept = 1;
    for (size_t index = 1; index < table->count; index++) {
        const LookupEntry *earlier = &table->entries[kept - 1];
        const LookupEntry *entry = &table->entries[index];
        if (entry->at[0] != earlier->at[0] || entry->at[1] != earlier->at[1]) {
            table->entries[kept++] = *entry;
        } else if (entry->value != earlier->value) {
            const Term *term = &table->inputs[0]->term;
            return FAIL(failure, STATUS_BAD_INPUT,
                        "lines %ld and %ld give two values for %s %g %s: correct or remove one",
                        earlier->line, entry->line, term->name, entry->at[0], term->unit);
        }
    }
    table->count = kept;
    return true;
}

static bool check_full(const Lookup *table, Failure *failure)
{
    const size_t columns = table->knots[0].count;
    for (size_t index = 0; index < columns * table->knots[1].count; index++) {
        const double first = table->knots[0].items[index % columns];
        const double second = table->knots[1].items[index / columns];
        if (index >= table->count || table->entries[index].at[0] != first ||
            table->entries[index].at[1] != second) {
            return FAIL(failure, STATUS_BAD_INPUT,
                        "it has no entry for %s %g and %s %g: a table of two inputs needs every "
                        "combination",
                        table->inputs[0]->term.name, first, table->inputs[1]->term.name, second);
        }
    }
    return true;
}

bool lookup_arrange(Lookup *table, Failure *failure)
{
    for (int input = 0; input < LOOKUP_MAX_INPUTS; input++) {
        for (size_t index = 0; index < table->count; index++) {
            numbers_add(&table->knots[input], table->entries[index].at[input]);
        }
        numbers_sort(&table->knots[input]);
    }
    if (table->knots[0].count < 2) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "a table needs rows of numbers for at least two values of the %s",
                    table->inputs[0]->term.name);
    }
    qsort(table->entries, table->count, sizeof(LookupEntry), compare_entries);
    return drop_repeats(table, failure) && check_full(table, failure);
}

/* The knot at which the cell that holds the value starts, and how far into the cell it lies. */
static size_t locate(const Numbers *knots, double value, double *fraction)
{
    size_t low = 0;
    size_t high = knots->count - 1;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(knots->items[middle] <= value ? &low : &high) = middle;
    }
    *fraction =
        high == low ? 0 : (value - knots->items[low]) / (knots->items[high] - knots->items[low]);
    return low;
}

static double between(double low, double high, double fraction)
{
    return (1 - fraction) * low + fraction * high;
}

static bool interpolate(void *state, const Scope *scope, const Place places[], size_t count,
                        double results[], Failure *failure)
{
    (void)failure;
    const Lookup *table = state;
    const size_t columns = table->knots[0].count;
    for (size_t index = 0; index < count; index++) {
        double across = 0;
        double up = 0;
        const size_t column =
            locate(&table->knots[0], scope_value(scope, &places[index], table->inputs[0]), &across);
        const size_t row =
            locate(&table->knots[1], scope_value(scope, &places[index], table->inputs[1]), &up);
        const LookupEntry *below = &table->entries[row * columns + column];
        const LookupEntry *above = table->knots[1].count > 1 ? below + columns : below;
        results[index] = between(between(below[0].value, below[1].value, across),
                                 between(above[0].value, above[1].value, across), up);
    }
    return true;
}

static bool check_coverage(const Lookup *table, int input, const Scope *scope, Failure *failure)
{
    const Numbers *knots = &table->knots[input];
    const Term *term = &table->inputs[input]->term;
    const Range covered = {knots->items[0], knots->items[knots->count - 1]};
    const Range asked = scope_range(scope, table->inputs[input]);
    const double slack = DOUBLE_NOISE * range_magnitude(covered);
    if (asked.low < covered.low - slack || asked.high > covered.high + slack) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "the table covers only %g..%g %s: keep --%s within that", covered.low,
                    covered.high, term->unit, term->name);
    }
    return true;
}

bool subject_of_lookup(AuditSubject *subject, Lookup *table, const Scope *scope, Failure *failure)
{
    *subject = (AuditSubject){.state = table, .evaluate = interpolate};
    for (int input = 0; input < table->input_count; input++) {
        if (!check_coverage(table, input, scope, failure)) {
            return false;
        }
        /* A slip in an entry shows at its knot, and the interpolation's error between knots. */
        const Numbers *knots = &table->knots[input];
        Numbers *landmarks = &subject->landmarks[scope_slot(scope, table->inputs[input])];
        for (size_t knot = 0; knot < knots->count; knot++) {
            numbers_add(landmarks, knots->items[knot]);
            if (knot > 0) {
                numbers_add(landmarks, between(knots->items[knot - 1], knots->items[knot], 0.5));
            }
        }
    }
    return true;
}
