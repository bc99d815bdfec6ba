/* A Taylor model holds its function at every point, and lets what moves together cancel. */
#include "helpers/testing.h"
#include "model/prove/taylor.h"
#include "support/random.h"

static Range range_at(const Taylor *model, const double symbols[])
{
    double value = model->centre;
    for (int j = 0, pair = 0; j < SYMBOL_COUNT; j++) {
        value += model->linear[j] * symbols[j];
        for (int i = 0; i <= j; i++) {
            value += model->quadratic[pair++] * symbols[i] * symbols[j];
        }
    }
    return range_add(range_point(value), range_around(model->rest + 1e-14));
}

static Bend bend_over(const Curve *curve, const Taylor *a)
{
    return curve_bend(curve, range_hull(taylor_range(a), range_point(a->centre)), a->centre);
}

/* It has a jump and a kink at 1, and is level beyond 0..2. */
static const char cornered[] = "if(t < 1, exp(t), exp(1.02*t) - 0.05)";

static double cornered_at(double x)
{
    x = clamped(x, (Range){0, 2});
    return x < 1 ? exp(x) : exp(1.02 * x) - 0.05;
}

static double cornered_slope_at(double x)
{
    return x < 0 || x > 2 ? 0 : x < 1 ? exp(x) : 1.02 * exp(1.02 * x);
}

static void models_hold_a_curve_with_corners(void **state)
{
    (void)state;
    Curve *curve = curve_new(cornered, NULL, (Range){0, 2});
    Random random = {0};
    for (int box = 0; box < 4000; box++) {
        const double radius = ldexp(1, -random_below(&random, 9));
        const double centres[] = {1.6 * random_fraction(&random), 1.6 * random_fraction(&random)};
        const Taylor x = taylor_over((Range){centres[0] - radius, centres[0] + radius}, 0);
        const Taylor y = taylor_over((Range){centres[1] - radius, centres[1] + radius}, 3);
        const Taylor square = taylor_product(&x, &x);
        const Taylor product = taylor_product(&x, &y);
        const Taylor argument = taylor_sum(&product, -0.25, &square);
        const Taylor value = taylor_curve(curve, &argument, bend_over(curve, &argument));
        const Taylor slope = taylor_curve_slope(curve, &argument, bend_over(curve, &argument));
        for (int point = 0; point < 20; point++) {
            const Range symbol = range_around(1);
            const double symbols[SYMBOL_COUNT] = {
                [0] = clamped(3 * random_fraction(&random) - 1.5, symbol),
                [3] = clamped(3 * random_fraction(&random) - 1.5, symbol)};
            const double a = centres[0] + radius * symbols[0];
            const double at = a * (centres[1] + radius * symbols[3]) - a * a / 4;
            assert_true(range_holds(range_at(&value, symbols), cornered_at(at)));
            assert_true(range_holds(range_at(&slope, symbols), cornered_slope_at(at)));
            assert_true(range_holds(taylor_range(&value), cornered_at(at)));
            assert_true(range_holds(taylor_quotient(&argument, &value), at / cornered_at(at)));
        }
    }
    curve_free(curve);
}

/* Intervals would leave 0.2 of ln(exp(x)) - x. */
static void a_function_cancels_its_inverse(void **state)
{
    (void)state;
    Curve *forward = curve_new("exp(t)", NULL, (Range){0, 2});
    Curve *inverse = curve_new_inverse("exp(t)", (Range){0, 2});
    const Taylor x = taylor_over((Range){0.9, 1.1}, 1);
    const Taylor there = taylor_curve(forward, &x, bend_over(forward, &x));
    const Taylor back = taylor_curve(inverse, &there, bend_over(inverse, &there));
    const Taylor left = taylor_sum(&back, -1, &x);
    assert_true(range_holds(taylor_range(&left), 0));
    assert_true(range_magnitude(taylor_range(&left)) < 0.002);
    curve_free(forward);
    curve_free(inverse);
}

/* Of z + z^2 + x z over z in 0..1, the mean is 5/6 + x/2. */
static void a_mean_is_enclosed(void **state)
{
    (void)state;
    const Taylor z = taylor_over(range_around(1), SYMBOL_COUNT - 1);
    const Taylor one_plus_x = taylor_over((Range){0, 2}, 0);
    const Taylor factor = taylor_sum(&one_plus_x, 1, &z);
    const Taylor product = taylor_product(&factor, &z);
    const Taylor mean = taylor_mean(&product, range_point(0.5));
    const Range range = taylor_range(&mean);
    assert_true(range_holds(range, 5.0 / 6 - 0.5) && range_holds(range, 5.0 / 6 + 0.5));
    assert_true(range_width(range) < 2.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(models_hold_a_curve_with_corners),
                                       cmocka_unit_test(a_function_cancels_its_inverse),
                                       cmocka_unit_test(a_mean_is_enclosed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
