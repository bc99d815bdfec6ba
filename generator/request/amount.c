#include "request/amount.h"

#include "support/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool is_digit(char letter)
{
    return isdigit((unsigned char)letter) != 0;
}

static const char *past_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

/* Word processors turn a hyphen into a minus sign or a dash. True for a negative number. */
static bool scan_sign(const char **cursor)
{
    if (strncmp(*cursor, "\u2212", 3) == 0 || strncmp(*cursor, "\u2013", 3) == 0) {
        *cursor += 3;
        return true;
    }
    bool negative = **cursor == '-';
    *cursor += negative || **cursor == '+';
    return negative;
}

static bool scan_decimal(const char **cursor, mpq_t value)
{
    size_t length = decimal_scan(value, *cursor);
    *cursor += length;
    return length > 0;
}

bool number_scan(const char **cursor, mpq_t value)
{
    const char *at = past_spaces(*cursor);
    bool negative = scan_sign(&at);
    bool ok = scan_decimal(&at, value);
    const char *slash = past_spaces(at);
    if (ok && *slash == '/' && is_digit(*past_spaces(slash + 1))) {
        mpq_t divisor;
        mpq_init(divisor);
        at = past_spaces(slash + 1);
        ok = scan_decimal(&at, divisor) && mpq_sgn(divisor) != 0;
        if (ok) {
            mpq_div(value, value, divisor);
        }
        mpq_clear(divisor);
    }
    if (!ok || mpz_sizeinbase(mpq_numref(value), 10) > MAX_NUMBER_DIGITS ||
        mpz_sizeinbase(mpq_denref(value), 10) > MAX_NUMBER_DIGITS) {
        return false;
    }
    if (negative) {
        mpq_neg(value, value);
    }
    *cursor = at;
    return true;
}

bool number_parse(const char *text, mpq_t value)
{
    return number_scan(&text, value) && !*past_spaces(text);
}

char *number_text(const mpq_t value)
{
    char text[12 * MAX_NUMBER_DIGITS];
    mpz_t power;
    mpz_t whole;
    mpz_t part;
    mpz_inits(power, whole, part, NULL);
    int places = 0;
    for (mpz_set_ui(power, 1);
         places <= MAX_NUMBER_DIGITS && !mpz_divisible_p(power, mpq_denref(value)); places++) {
        mpz_mul_ui(power, power, 10);
    }
    if (places == 0 || places > MAX_NUMBER_DIGITS) {
        gmp_snprintf(text, sizeof text, "%Qd", value);
    } else {
        mpz_abs(whole, mpq_numref(value));
        mpz_mul(whole, whole, power);
        mpz_divexact(whole, whole, mpq_denref(value));
        mpz_tdiv_qr(whole, part, whole, power);
        gmp_snprintf(text, sizeof text, "%s%Zd.%0*Zd", mpq_sgn(value) < 0 ? "-" : "", whole, places,
                     part);
    }
    mpz_clears(power, whole, part, NULL);
    return text_format("%s", text);
}

/* The unit after a number, or `bare` where there is none and one may be left out. */
static bool parse_suffix(const char *suffix, const Unit *base, const Unit *bare, const Unit **unit,
                         Failure *failure)
{
    suffix = past_spaces(suffix);
    bool percent = base->dimension == DIMENSION_HUMIDITY && strcmp(suffix, "%") == 0;
    if (bare && (!*suffix || percent)) {
        *unit = bare;
        return true;
    }
    if (suffix[0] == ',' && is_digit(suffix[1])) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "a number has no comma: write decimals as 0.5, and a range as LOW..HIGH");
    }
    if (is_digit(suffix[suffix[0] == '-' || suffix[0] == ':']) || strncmp(suffix, "to ", 3) == 0) {
        return FAIL(failure, STATUS_BAD_INPUT, "a range is written LOW..HIGH, such as -20..50");
    }
    return unit_parse(suffix, base, unit, failure);
}

static bool parse_end(const char *text, const Unit *base, const Unit *bare, mpq_t value,
                      const Unit **unit, Failure *failure)
{
    const char *suffix = text;
    if (!number_scan(&suffix, value)) {
        return FAIL(failure, STATUS_BAD_INPUT, "'%.60s' is not a number of at most %d digits", text,
                    MAX_NUMBER_DIGITS);
    }
    if (!parse_suffix(suffix, base, bare, unit, failure)) {
        return false;
    }
    unit_convert(value, value, *unit, base);
    return true;
}

static const Unit *unit_when_bare(const Unit *base)
{
    Dimension dimension = base->dimension;
    if (dimension == DIMENSION_LABEL) {
        return unit_label(base->name);
    }
    bool optional = dimension == DIMENSION_TEMPERATURE || dimension == DIMENSION_HUMIDITY ||
                    dimension == DIMENSION_LENGTH || dimension == DIMENSION_SPEED ||
                    dimension == DIMENSION_NUMBER;
    return optional ? base : NULL;
}

bool amount_parse_unit(const char *suffix, size_t length, const Unit *base, const Unit **unit,
                       Failure *failure)
{
    char *whole = text_format("%.*s", (int)length, suffix);
    bool ok = parse_suffix(whole, base, unit_when_bare(base), unit, failure);
    free(whole);
    return ok;
}

bool amount_parse(const char *text, const Unit *base, mpq_t value, const Unit **typed,
                  Failure *failure)
{
    if (strstr(text, "..")) {
        return FAIL(failure, STATUS_BAD_INPUT, "'%.60s' is a range: give one value", text);
    }
    const Unit *unit = NULL;
    return parse_end(text, base, unit_when_bare(base), value, typed ? typed : &unit, failure);
}

bool amount_parse_range(const char *text, const Unit *base, mpq_t low, mpq_t high,
                        const Unit **typed, Failure *failure)
{
    if (strstr(text, "...")) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "'%.60s' could be read in two ways: a range has two dots, as in -20..50 or "
                    "-20..0.5",
                    text);
    }
    const char *dots = strstr(text, "..");
    const Unit *unit = NULL;
    if (!amount_parse(dots ? dots + 2 : text, base, high, &unit, failure)) {
        return false;
    }
    if (typed) {
        *typed = unit;
    }
    if (!dots) {
        mpq_set(low, high);
        return true;
    }
    char *first = text_format("%.*s", (int)(dots - text), text);
    const Unit *first_unit = NULL;
    bool ok = parse_end(first, base, unit, low, &first_unit, failure);
    free(first);
    if (ok && mpq_cmp(low, high) > 0) {
        char *turned = amount_range_text(high, low, base, unit);
        ok = FAIL(failure, STATUS_BAD_INPUT, "the range %.60s is reversed: write %s", text, turned);
        free(turned);
    }
    return ok;
}

bool amount_parse_doubles(const char *text, const char *base, Range *range, Failure *failure)
{
    mpq_t low;
    mpq_t high;
    mpq_inits(low, high, NULL);
    const bool ok = amount_parse_range(text, unit_find(base), low, high, NULL, failure);
    *range = (Range){rational_nearest(low), rational_nearest(high)};
    mpq_clears(low, high, NULL);
    return ok;
}

static void add_converted(Text *text, const mpq_t value, const Unit *base, const Unit *unit)
{
    mpq_t shown;
    mpq_init(shown);
    unit_convert(shown, value, base, unit);
    char *number = number_text(shown);
    text_add(text, "%s", number);
    free(number);
    mpq_clear(shown);
}

char *amount_range_text(const mpq_t low, const mpq_t high, const Unit *base, const Unit *unit)
{
    Text text = {0};
    if (!mpq_equal(low, high)) {
        add_converted(&text, low, base, unit);
        text_add(&text, "..");
    }
    add_converted(&text, high, base, unit);
    text_add(&text, "%s", unit->name);
    return text_take(&text);
}
