/* Curves of angles, tables and dew points, against MPFR at points. */
#include "helpers/testing.h"
#include "model/curves/curve.h"
#include "reference/callee.h"
#include "reference/saturation.h"
#include "support/memory.h"

#include <math.h>

/* As many rows as are allowed, of a falling curve that is rounded as in a data sheet. */
static Interpolant *rounded_table(int rows)
{
    Interpolant *table = interpolant_new();
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (int row = 0; row < rows; row++) {
        mpq_set_si(x, row - 7, 10);
        mpq_canonicalize(x);
        mpq_set_d(y, round(4000 / (1 + row / 20.0)) - 1000);
        assert_null(interpolant_add(table, x, y));
    }
    mpq_clears(x, y, NULL);
    interpolant_finish(table);
    return table;
}

static void check_curve(const char *text, Range domain, const Callees *callees)
{
    enum { POINTS = 199 };
    Failure failure;
    Expression *expression =
        expression_parse_with(text, &(Vocabulary){.callees = callees}, &failure);
    Curve *curve = curve_new(text, callees, domain);
    if (!curve) {
        fail_msg("%s has no curve", text);
    }
    const double step = range_width(domain) / POINTS;
    double before = 0;
    for (int i = 0; i <= POINTS; i++) {
        const double x = i < POINTS ? domain.low + i * step : domain.high;
        const double value = expression_at(expression, &x);
        const Range enclosure = curve_enclosure(curve, range_point(x));
        if (!range_holds(enclosure, value) || range_width(enclosure) > 1e-7 * (1 + fabs(value))) {
            fail_msg("%s is %.17g at %.17g, not %.17g..%.17g", text, value, x, enclosure.low,
                     enclosure.high);
        }
        const Range span = {x - step, x};
        const double middle = range_middle(span);
        if (i > 0) {
            const Range change = curve_change(curve, range_point(span.low), range_point(step));
            const double sag = fabs(expression_at(expression, &middle) - (before + value) / 2);
            assert_true(range_holds(range_add(change, range_around(1e-7)), value - before));
            assert_true(sag <= curve_sag(curve, span) + 1e-9);
        }
        before = value;
    }
    curve_free(curve);
    expression_free(expression);
}

static void curves_hold_their_functions(void **state)
{
    (void)state;
    const struct {
        const char *text;
        Range domain;
    } cases[] = {
        {"sin(t) + t*cos(3*t)", {-7, 7}},
        {"tan(t*t)", {-1.2, 1.2}},
        {"asin(t)", {-1, 1}},
        {"acos(t/2)*pi", {-1, 2}},
        {"t^0.45", {0, 1}},
        {"few(t)", {-1, 2}},
        {"sqrt(few(2*t/(3 - t) - 0.7))", {0, 1}},
        {"few(few(t)/4000)", {-0.7, 1}},
        {"many(t)", {-0.7, 50.4}},
        {"es(t)/es_ice(t - 50)", {-20, 40}},
        {"dewpoint(100*t)", {5, 30}},
    };
    Callees callees = {0};
    callees_add_saturation(&callees, reference_find("iapws"));
    callees_add_table(&callees, "few", rounded_table(20));
    callees_add_table(&callees, "many", rounded_table(MAX_CURVE_ROWS));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        check_curve(cases[i].text, cases[i].domain, &callees);
    }
    callees_clear(&callees);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(curves_hold_their_functions)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
