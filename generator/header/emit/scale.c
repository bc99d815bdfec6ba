#include "header/emit/scale.h"

#include "request/amount.h"
#include "support/bits.h"
#include "support/memory.h"

#include <string.h>

/* A format in the unit that the user named. */
typedef struct {
    const char *step;
    const char *offset; /* null for none */
    double step_value;
    double offset_value;
} Scale;

/* A quotient stays as it was typed, since a data sheet's 175/65535 is not in lowest terms. */
static char *step_text(const Format *format, const mpq_t step)
{
    const char *start = format->text + strcspn(format->text, ":");
    const char *end = start += *start == ':';
    mpq_t typed;
    mpq_init(typed);
    const bool is_quotient = number_scan(&end, typed) && mpq_equal(typed, step) != 0 &&
                             memchr(start, '/', (size_t)(end - start)) != NULL;
    mpq_clear(typed);
    return is_quotient ? text_format("%.*s", (int)(end - start), start) : number_text(step);
}

static Scale scale_of(Script *script, const Format *format)
{
    const Unit *base = format->base;
    mpq_t step;
    mpq_t offset;
    mpq_inits(step, offset, NULL);
    unit_convert_difference(step, format->step, base, format->unit);
    unit_convert(offset, format->offset, base, format->unit);
    const Scale scale = {.step = script_keep(script, step_text(format, step)),
                         .offset =
                             mpq_sgn(offset) == 0 ? NULL : script_keep(script, number_text(offset)),
                         .step_value = rational_nearest(step),
                         .offset_value = rational_nearest(offset)};
    mpq_clears(step, offset, NULL);
    return scale;
}

static const char *joined(Script *script, const char *first, const char *link, const char *second)
{
    return *second == '\0' ? first : script_format(script, "%s%s%s", first, link, second);
}

const char *name_with_unit(Script *script, const char *name, const Format *format)
{
    static const char *const prefixes[][2] = {
        {"1", ""}, {"0.1", "deci"}, {"0.01", "centi"}, {"0.001", "milli"}, {"0.000001", "micro"}};
    const Scale scale = scale_of(script, format);
    const char *unit = format->unit->identifier;
    for (size_t i = 0; i < COUNT_OF(prefixes) && scale.offset == NULL; i++) {
        if (strcmp(scale.step, prefixes[i][0]) == 0) {
            return joined(script, joined(script, name, "_", prefixes[i][1]), "_", unit);
        }
    }
    if (scale.offset == NULL && scale.step_value < 1 && mantissa_of(scale.step_value) == 1) {
        return script_format(script, "%s_q%d", joined(script, name, "_", unit),
                             1 - bit_length(scale.step_value));
    }
    return joined(script, name, "_", "counts");
}

const char *scale_text(Script *script, const Format *format)
{
    const Scale scale = scale_of(script, format);
    const char *unit = format->unit->name;
    const char *step = script_literal(script, joined(script, scale.step, " ", unit));
    if (scale.offset != NULL) {
        return CALL(script, "in_counts", step,
                    script_literal(script, joined(script, scale.offset, " ", unit)));
    }
    if (strcmp(scale.step, "1") == 0 && *unit != '\0') {
        return CALL(script, "in_unit", script_literal(script, unit));
    }
    const bool is_plain = format->type == TYPE_FLOAT && strcmp(scale.step, "1") == 0;
    return CALL(script, is_plain ? "as_it_is" : "in_steps", step);
}

const char *amount_text(Script *script, const Format *format, double stored, int digits)
{
    const Scale scale = scale_of(script, format);
    const double value = scale.offset_value + scale.step_value * stored;
    const char *number = fabs(value) >= 1e4 && digits < 7
                             ? script_format(script, "%.0f", value)
                             : script_format(script, "%.*g", digits, value);
    return joined(script, number, " ", format->unit->name);
}
