/* Curves against MPFR at points: every enclosure is true, and none is much wider than it must be.
 */
#include "helpers/testing.h"
#include "model/curves/curve.h"
#include "reference/expression.h"
#include "reference/root.h"
#include "reference/saturation.h"
#include "reference/saturation_law.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/text.h"

#include <stdlib.h>

typedef struct {
    const char *form; /* with %s for the saturation pressure */
    Range range;
    bool inverse;
    const char *reference; /* iapws if null */
    Surface surface;
} Case;

static const Case cases[] = {
    {"%s", .range = {-100, 373.946}},
    {"log2(%s)", {-80, 85}, .surface = SURFACE_AUTO},
    {"%s/T", {-40, 85}, .reference = "hyland-wexler"},
    {"%s", {-223.15, 0.01}, .surface = SURFACE_ICE},
    {"%s", {-20, 20}, .reference = "lowe", .surface = SURFACE_AUTO},
    {"%s", {0, 300}, .reference = "if97"},
    {"1/t", .range = {3000, 2026500}},
    {"log2(t)", .range = {1e-7, 100}},
    {"t/(1 - t)", .range = {0, 0.5}},
    {"sqrt(t)", .range = {0, 17}},
    {"sqrt((17 - abs(t - 95))/17)", .range = {80, 112}},
    {"t^3 - 2*t + 0.5", .range = {-2, 3}},
    {"(t - 0.3)^2", .range = {-1, 1}},
    {"atan(3*t) + tanh(t)*t^-2.25", .range = {0.5, 9}},
    {"abs(t*t - 2) + if(t <= 0.3, 1, 0)", .range = {0, 2}},
    {"7", .range = {-1, 1}},
    {"%s", .range = {25, 25}},
    {"log2(%s)", {-100, 85}, .inverse = true},
    {"%s", {-100, 373.946}, .inverse = true},
    {"%s", {-223.15, 100}, true, .surface = SURFACE_AUTO},
    {"ln(%s)", {-10, 10}, true, "lowe", SURFACE_AUTO},
    {"ln(%s)", {-10, 10}, true, "buck-1981", SURFACE_AUTO},
    {"%s", {-40, 0.01}, true, .surface = SURFACE_AUTO},
    {"%s", {25, 25}, .inverse = true},
};

typedef struct {
    const Case *given;
    Expression *expression;
    Curve *curve;
} Subject;

static void evaluate(mpfr_t result, const Subject *subject, const mpfr_t t)
{
    const mpfr_srcptr values[] = {t};
    expression_evaluate(result, subject->expression, values);
}

typedef struct {
    const Subject *subject;
    double y;
} Target;

static void excess(mpfr_t residual, const mpfr_t t, const void *context)
{
    const Target *target = context;
    evaluate(residual, target->subject, t);
    mpfr_sub_d(residual, residual, target->y, MPFR_RNDN);
    mpfr_div_d(residual, residual, fabs(target->y), MPFR_RNDN);
}

/* The rule of curve_new_inverse. */
static void invert(mpfr_t root, const Subject *subject, double y)
{
    MPFR_DECL_INIT(residual, REFERENCE_BITS);
    MPFR_DECL_INIT(low, REFERENCE_BITS);
    MPFR_DECL_INIT(high, REFERENCE_BITS);
    mpfr_set_d(low, subject->given->range.low, MPFR_RNDN);
    mpfr_set_d(high, subject->given->range.high, MPFR_RNDN);
    if (expression_seam_count(subject->expression) > 0) {
        mpfr_set_q(root, expression_seam(subject->expression, 0), MPFR_RNDN);
        evaluate(residual, subject, root);
        bool upper = mpfr_cmp_d(residual, y) <= 0;
        if (upper && mpfr_less_p(low, root)) {
            mpfr_set(low, root, MPFR_RNDN);
        }
        mpfr_nextbelow(root);
        if (!upper && mpfr_less_p(low, root)) {
            mpfr_min(high, high, root, MPFR_RNDN);
        }
    }
    Target target = {subject, y};
    RootEquation equation = {excess, &target, curve_value(subject->curve, y), .slope = 1};
    root_find(root, &equation, low, high);
}

static long double truth(const Subject *subject, double x)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    double inside = clamped(x, curve_domain(subject->curve));
    if (subject->given->inverse) {
        invert(value, subject, inside);
    } else {
        mpfr_set_d(value, inside, MPFR_RNDN);
        evaluate(value, subject, value);
    }
    return mpfr_get_ld(value, MPFR_RNDN);
}

static Subject subject_new(const Case *given)
{
    char *saturation = saturation_text(
        reference_find(given->reference ? given->reference : "iapws"), given->surface);
    char *text = text_format(given->form, saturation);
    Subject subject = {given, expression_built_in(text, NULL),
                       given->inverse ? curve_new_inverse(text, given->range)
                                      : curve_new(text, NULL, given->range)};
    if (!subject.curve) {
        fail_msg("no curve of %s over %g..%g", given->form, given->range.low, given->range.high);
    }
    free(text);
    free(saturation);
    return subject;
}

static void expect(bool holds, const Subject *subject, const char *claim, Range x)
{
    if (!holds) {
        fail_msg("case %d, %s: %s over %.17g..%.17g", (int)(subject->given - cases),
                 subject->given->form, claim, x.low, x.high);
    }
}

/* At any scale, and often beside an end or a seam. */
static double draw_point(const Curve *curve, Random *random)
{
    Range domain = curve_domain(curve);
    size_t count = 0;
    const Seam *seams = curve_seams(curve, &count);
    double offset = ldexp(random_fraction(random) * range_width(domain), -random_below(random, 60));
    switch (random_below(random, 5)) {
    case 0:
        return domain.low + offset;
    case 1:
        return domain.high - offset;
    case 2:
        return count ? seams[random_below(random, (int)count)].at - offset / 4
                     : domain.low - offset;
    default:
        return domain.low + random_fraction(random) * range_width(domain);
    }
}

static bool within(Range range, long double value, long double slack)
{
    return range.low - slack <= value && value <= range.high + slack;
}

enum { SAMPLES = 8 };

static void check_interval(const Subject *subject, Range x, double step)
{
    const Curve *curve = subject->curve;
    Range enclosure = curve_enclosure(curve, x);
    double sag = curve_sag(curve, x);
    long double first = truth(subject, x.low);
    long double last = truth(subject, x.high);
    long double rounding = 0x1p-61L * range_magnitude(enclosure);
    for (int i = 0; i <= SAMPLES; i++) {
        double at = clamped(x.low + range_width(x) * i / SAMPLES, x);
        long double value = truth(subject, at);
        expect(within(enclosure, value, rounding), subject, "enclosure", x);
        long double share = i == 0 || x.low == x.high
                                ? 0
                                : ((long double)at - x.low) / ((long double)x.high - x.low);
        expect(fabsl(value - (first + share * (last - first))) <= sag + 4 * rounding, subject,
               "sag", x);
        double next = at + step;
        Range steps = range_subtract(range_point(next), range_point(at));
        long double moved = truth(subject, next);
        expect(within(curve_change(curve, x, steps), moved - value,
                      rounding + 0x1p-61L * fabsl(moved)),
               subject, "change", x);
    }
}

static void check_point(const Subject *subject, double x)
{
    Range enclosure = curve_enclosure(subject->curve, range_point(x));
    double value = curve_value(subject->curve, x);
    expect(range_holds(enclosure, value), subject, "value", range_point(x));
    expect(range_width(enclosure) <=
               2e-12 * fabs(value) + (subject->given->inverse ? 1e-11 : 1e-14),
           subject, "width", range_point(x));
    expect(range_holds(curve_slope_enclosure(subject->curve, range_point(x)),
                       curve_slope(subject->curve, x)),
           subject, "slope", range_point(x));
}

static void enclosures_are_true(void **state)
{
    (void)state;
    Random random = {1};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Subject subject = subject_new(&cases[i]);
        Range domain = curve_domain(subject.curve);
        for (int trial = 0; trial < 150; trial++) {
            check_point(&subject, domain.low + random_fraction(&random) * range_width(domain));
            double low = draw_point(subject.curve, &random);
            double width = ldexp(range_width(domain), -random_below(&random, 50));
            double step = ldexp(range_width(domain) * (random_fraction(&random) - 0.5),
                                -random_below(&random, 50));
            check_interval(&subject, (Range){low, low + width * random_fraction(&random)}, step);
        }
        curve_free(subject.curve);
        expression_free(subject.expression);
    }
}

static void bounds_are_tight(void **state)
{
    (void)state;
    Curve *curve = curve_new("t^3 - 3*t", NULL, (Range){-3, 3});
    Range values = curve_enclosure(curve, (Range){-1.5, 1.25});
    assert_near(values.low, -2, 1e-11);
    assert_near(values.high, 2, 1e-11);
    Range slopes = curve_slope_enclosure(curve, (Range){-0.3, 2});
    assert_near(slopes.low, -3, 1e-10);
    assert_near(slopes.high, 9, 1e-10);
    assert_near(curve_sag(curve, (Range){1, 1.001}), 6 * 1.001e-6 / 8, 1e-12);
    assert_near(curve_change(curve, (Range){2, 2.5}, range_point(1e-6)).low, 9e-6, 1e-10);
    assert_near(curve_change(curve, range_point(0), range_point(2)).high, 2, 1e-10);
    assert_true(range_magnitude(curve_change(curve, (Range){-9, 9}, range_point(0))) == 0);
    assert_true(range_holds(curve_slope_enclosure(curve, (Range){2, 4}), 0));
    curve_free(curve);

    curve = curve_new("sqrt(t)", NULL, (Range){0, 1});
    assert_near(curve_change(curve, (Range){0, 1}, range_around(1e-8)).high, 1.5e-4, 0.5e-4);
    curve_free(curve);
}

static void a_seam_belongs_to_the_upper_branch(void **state)
{
    (void)state;
    static const char *const texts[] = {"if(t < 0.01, t, 2*t + 1)", "if(T >= 273.45, 2*t + 1, t)"};
    static const double places[] = {0.01, 0.3}; /* one double is above its decimal, one below */
    for (int i = 0; i < 2; i++) {
        Curve *curve = curve_new(texts[i], NULL, (Range){-1, 1});
        size_t count = 0;
        const Seam *seam = curve_seams(curve, &count);
        assert_int_equal(count, 1);
        assert_true(seam->at == places[i]);
        assert_near(seam->jump, 1 + places[i], 1e-12);
        assert_near(seam->slope_jump, 1, 1e-12);
        assert_near(curve_value(curve, places[i]), 2 * places[i] + 1, 1e-12);
        assert_near(curve_value(curve, nextafter(places[i], 0)), places[i], 1e-12);
        assert_true(curve_change(curve, (Range){-1, 1}, (Range){0, 1e-3}).low >= 0);
        curve_free(curve);
    }
}

static void an_inverse_rests_or_jumps_at_a_seam(void **state)
{
    (void)state;
    Curve *rests = curve_new_inverse("if(t < 1, t, t + 0.001)", (Range){0, 2});
    assert_near(curve_value(rests, 1.0005), 1, 1e-12);
    assert_near(curve_value(rests, 1.5), 1.499, 1e-12);
    assert_near(curve_sag(rests, (Range){0.5, 1.5}), 0.001, 0.0006);
    Curve *jumps = curve_new_inverse("if(t < 1, t, t - 0.1)", (Range){0, 2});
    assert_near(curve_value(jumps, 0.8999), 0.8999, 1e-12);
    assert_near(curve_value(jumps, 0.95), 1.05, 1e-12);
    assert_near(curve_change(jumps, (Range){0.5, 1.5}, range_point(1e-3)).high, 0.101, 1e-9);
    curve_free(rests);
    curve_free(jumps);
}

/* With Greenspan's factor there are two seams, a hundredth of a degree apart. */
static void an_inverse_agrees_with_the_solver_among_seams(void **state)
{
    (void)state;
    const Physics physics = {reference_find("iapws"), .enhancement = ENHANCEMENT_GREENSPAN};
    char *pure = saturation_text(physics.reference, SURFACE_WATER);
    char *factor = enhancement_text(&physics, SURFACE_WATER, "700000");
    char *text = text_format("%s*%s", pure, factor);
    Curve *curve = curve_new_inverse(text, (Range){-5, 5});
    assert_non_null(curve);
    size_t count = 0;
    const Seam *seams = curve_seams(curve, &count);
    assert_int_equal(count, 2);
    MPFR_DECL_INIT(vapor, REFERENCE_BITS);
    MPFR_DECL_INIT(total, REFERENCE_BITS);
    MPFR_DECL_INIT(root, REFERENCE_BITS);
    mpfr_set_ui(total, 700000, MPFR_RNDN);
    Random random = {2};
    for (int trial = 0; trial < 2000; trial++) {
        double y =
            seams[trial % 2].at + ldexp(random_fraction(&random) - 0.5, -random_below(&random, 45));
        mpfr_set_d(vapor, y, MPFR_RNDN);
        law_temperature(root, saturation_law(&physics, SURFACE_WATER), vapor, total);
        assert_true(
            within(curve_enclosure(curve, range_point(y)), mpfr_get_ld(root, MPFR_RNDN), 0));
    }
    curve_free(curve);
    free(text);
    free(factor);
    free(pure);
}

static void what_is_not_finite_is_refused(void **state)
{
    (void)state;
    assert_null(curve_new("1/t", NULL, (Range){-1, 2}));
    assert_null(curve_new("1/(t - 0.3)", NULL, (Range){0, 1}));
    assert_null(curve_new("log2(t)", NULL, (Range){0, 1}));
    assert_null(curve_new("sqrt(t)", NULL, (Range){-0.001, 1}));
    assert_null(curve_new("t*p", NULL, (Range){0, 1}));
    assert_null(curve_new_inverse("t*t", (Range){-1, 1}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(enclosures_are_true),
        cmocka_unit_test(bounds_are_tight),
        cmocka_unit_test(a_seam_belongs_to_the_upper_branch),
        cmocka_unit_test(an_inverse_rests_or_jumps_at_a_seam),
        cmocka_unit_test(an_inverse_agrees_with_the_solver_among_seams),
        cmocka_unit_test(what_is_not_finite_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
