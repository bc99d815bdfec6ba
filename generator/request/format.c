#include "request/format.h"

#include "request/amount.h"
#include "support/names.h"
#include "support/text.h"

#include <float.h>
#include <mpfr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void format_init(Format *format)
{
    *format = (Format){0};
    mpq_inits(format->step, format->offset, NULL);
}

void format_clear(Format *format)
{
    mpq_clears(format->step, format->offset, NULL);
}

static bool parse_type(Format *format, const char **cursor, Failure *failure)
{
    const char *names[TYPE_COUNT];
    const char *start = *cursor + strspn(*cursor, " \t");
    char *typed = text_format("%.*s", (int)strcspn(start, ": \t"), start);
    const char *name = typed;
    for (NumberType type = 0; type < TYPE_COUNT; type++) {
        names[type] = number_types[type].name;
        name = names_equal(typed, number_types[type].c_name) ? names[type] : name;
    }
    int type = names_find("type", name, names, TYPE_COUNT, failure);
    *cursor = start + strlen(typed);
    *cursor += strspn(*cursor, ": \t");
    free(typed);
    format->type = type < 0 ? TYPE_FLOAT : (NumberType)type;
    return type >= 0;
}

/* A quotient is kept as typed, since 175/65535 says more than 35/13107. */
static void add_step(Text *text, const char *start, const char *end, const mpq_t step)
{
    if (memchr(start, '/', (size_t)(end - start))) {
        for (const char *at = start; at < end; at++) {
            text_add_bytes(text, at, *at != ' ' && *at != '\t');
        }
        return;
    }
    char *number = number_text(step);
    text_add(text, "%s", number);
    free(number);
}

static bool parse_step(Format *format, const char **cursor, Text *text, Failure *failure)
{
    const char *start = *cursor;
    bool given = number_scan(cursor, format->step);
    if (format->type == TYPE_FLOAT) {
        bool plain = !given || mpq_cmp_ui(format->step, 1, 1) == 0;
        mpq_set_ui(format->step, 1, 1);
        return plain || FAIL(failure, STATUS_BAD_INPUT, "a float has no step: write float:UNIT");
    }
    if (!given || mpq_sgn(format->step) <= 0) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "an integer format is TYPE:STEP with a positive step, such as int16:0.01C");
    }
    add_step(text, start, *cursor, format->step);
    return true;
}

/* In 175/0xFFFFC, the C is a digit. A header's record would then state another step. */
static bool check_step_ends(const char *text, size_t step_length, Failure *failure)
{
    mpq_t step;
    mpq_init(step);
    const char *end = text;
    const bool ends = step_length == 0 || (number_scan(&end, step) && end == text + step_length);
    mpq_clear(step);
    return ends || FAIL(failure, STATUS_BAD_INPUT,
                        "the unit could be read as a part of the step: write the step in decimal "
                        "digits, as in uint16:175/65535C-45");
}

static bool parse_unit_and_offset(Format *format, const char *cursor, const Unit *base, Text *text,
                                  Failure *failure)
{
    size_t length = strcspn(cursor, "+-");
    if (!amount_parse_unit(cursor, length, base, &format->unit, failure)) {
        return false;
    }
    mpq_set_ui(format->offset, 0, 1);
    const size_t step_length = text->length;
    text_add(text, "%s", format->unit->name);
    if (!check_step_ends(text->data, step_length, failure)) {
        return false;
    }
    cursor += length;
    if (!*cursor) {
        return true;
    }
    if (format->type == TYPE_FLOAT || !number_parse(cursor + 1, format->offset)) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "'%.40s' is no offset: that is a bare number at the end of an integer format, "
                    "as in uint16:175/65535C-45",
                    cursor);
    }
    if (*cursor == '-') {
        mpq_neg(format->offset, format->offset);
    }
    char *offset = number_text(format->offset);
    text_add(text, "%s%s", mpq_sgn(format->offset) < 0 ? "" : "+", offset);
    free(offset);
    return true;
}

bool format_parse(Format *format, const char *text, const Unit *base, Failure *failure)
{
    if (!parse_type(format, &text, failure)) {
        return false;
    }
    format->base = base;
    Text rest = {0};
    bool ok = parse_step(format, &text, &rest, failure) &&
              parse_unit_and_offset(format, text, base, &rest, failure);
    if (ok) {
        unit_convert_difference(format->step, format->step, format->unit, base);
        unit_convert(format->offset, format->offset, format->unit, base);
        int length = snprintf(format->text, sizeof format->text, "%s%s%s",
                              number_types[format->type].name, rest.length ? ":" : "", rest.data);
        ok = (size_t)length < sizeof format->text ||
             FAIL(failure, STATUS_BAD_INPUT, "a format has at most %zu characters",
                  sizeof format->text - 1);
    }
    text_free(&rest);
    return ok;
}

static double stored_end(const Format *format, const mpq_t value, mpfr_rnd_t inward)
{
    mpq_t exact;
    mpq_init(exact);
    mpq_sub(exact, value, format->offset);
    mpq_div(exact, exact, format->step);
    mpfr_t rounded;
    mpfr_init2(rounded, DBL_MANT_DIG);
    mpfr_set_q(rounded, exact, inward);
    if (format->type != TYPE_FLOAT) {
        mpfr_rint(rounded, rounded, inward);
    }
    double stored = format->type == TYPE_FLOAT ? (double)mpfr_get_flt(rounded, inward)
                                               : mpfr_get_d(rounded, inward);
    mpfr_clear(rounded);
    mpq_clear(exact);
    return stored == 0 ? 0 : stored; /* never -0 */
}

Range format_stored(const Format *format, const mpq_t low, const mpq_t high)
{
    return (Range){stored_end(format, low, MPFR_RNDU), stored_end(format, high, MPFR_RNDD)};
}

Range format_scaled(const Format *format, Range values)
{
    double step = rational_nearest(format->step);
    double offset = rational_nearest(format->offset);
    return (Range){(values.low - offset) / step, (values.high - offset) / step};
}

double format_rounding(const Format *format, double value)
{
    double step = rational_nearest(format->step);
    if (format->type != TYPE_FLOAT) {
        return step / 2;
    }
    int exponent = 0;
    double fraction = frexp(format_scaled(format, range_point(value)).low, &exponent);
    return fraction == 0 ? 0 : ldexp(step, exponent - FLT_MANT_DIG - 1);
}

/* Never narrower than the type that the user had, and of its signedness where that serves. */
static NumberType type_that_holds(NumberType least, Range stored)
{
    NumberType found = TYPE_FLOAT;
    bool is_signed = number_types[least].range.low < 0;
    for (NumberType type = TYPE_FLOAT; type-- > 0;) {
        Range held = number_types[type].range;
        bool holds = stored.low > held.low - 0.5 && stored.high < held.high + 0.5;
        bool better = found == TYPE_FLOAT || (held.low < 0) == is_signed ||
                      number_types[type].bytes < number_types[found].bytes;
        if (holds && better && number_types[type].bytes >= number_types[least].bytes) {
            found = type;
        }
    }
    return found;
}

/* In the format's own unit. Returns the step, in the base unit. */
static double power_of_ten_step(const Format *format, const Unit *base, double most, int *exponent)
{
    enum { GREATEST_EXPONENT = 6, LEAST_EXPONENT = -20 };
    double step = unit_convert_difference_double(1e6, format->unit, base);
    for (*exponent = GREATEST_EXPONENT; step > most * 1.000001 && *exponent > LEAST_EXPONENT;) {
        step /= 10;
        --*exponent;
    }
    return step;
}

char *format_suggestion(const Format *format, const Unit *base, Range values, double coarsest)
{
    const char *unit = format->unit->name;
    NumberType least = format->type;
    if (least != TYPE_FLOAT && rational_nearest(format->step) <= coarsest) {
        NumberType type = type_that_holds(least, format_scaled(format, values));
        if (type != TYPE_FLOAT) {
            return text_format("%s%s", number_types[type].name, strchr(format->text, ':'));
        }
    }
    int exponent = 0;
    double step = power_of_ten_step(format, base, coarsest, &exponent);
    double zero = unit_convert_double(0, format->unit, base);
    NumberType type =
        type_that_holds(least, (Range){(values.low - zero) / step, (values.high - zero) / step});
    if (type == TYPE_FLOAT) {
        return text_format("float%s%s", *unit ? ":" : "", unit);
    }
    if (exponent < 0) {
        return text_format("%s:0.%0*d%s", number_types[type].name, -exponent, 1, unit);
    }
    return text_format("%s:1%.*d%s", number_types[type].name, exponent, 0, unit);
}
