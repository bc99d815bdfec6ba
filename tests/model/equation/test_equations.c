/* How an equation becomes a plan, and that each of its variants is the equation in MPFR. */
#include "helpers/designs.h"
#include "helpers/testing.h"
#include "model/plan/enclose.h"
#include "model/recipes/recipe.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

#define X " --input x=1..5 --input-format x=int16:0.01"
#define XY X " --input y=0..0.9 --input-format y=int16:0.01"
#define XZ X " --input z=2..30 --input-format z=int16:0.1"
#define FLOATS " --input x=1..5 --input y=0..0.9 --float"
#define AIR " --input t=-20..70 --input-format t=int16:0.01 --input rh=1..100"

static void formula_request(Request *request, const char *formula, const char *inputs)
{
    char *words = text_format("--formula '%s' %s %s", formula, inputs,
                              strstr(inputs, "--max-error") != NULL
                                  ? ""
                                  : "--result-format int32:0.001 --max-error 0.02");
    must_request(request, words);
    free(words);
}

/* The nodes that have code of their own, in order. The caller frees it. */
static char *node_names(const Plan *plan)
{
    Text names = {0};
    for (NodeId id = plan->argument_count; id <= plan->result; id++) {
        const Node *node = &plan->nodes[id];
        if (node->uses > 0 && node->kind != NODE_AFFINE && node->kind != NODE_CONSTANT) {
            assert_non_null(node->meaning);
            assert_true(strstr(node->meaning, "*/") == NULL && strstr(node->meaning, "/*") == NULL);
            text_add(&names, "%s%s%s", names.length > 0 ? " " : "", node->name,
                     node_has_band(node) ? "(band)" : "");
        }
    }
    return text_take(&names);
}

static void assert_is_the_reference(const Request *request, const Plan *plan, const char *formula)
{
    Random random = {0};
    for (int i = 0; i < 150; i++) {
        PlanPoint point = {0};
        draw_arguments(request, &random, point.arguments);
        const double expected = limited_reference(request, point.arguments);
        const double value = plan_evaluate(plan, &point);
        const double error = plan_evaluation_error(plan, &point, false);
        if (!(fabs(value - expected) <= error + 0x1p-52 * fabs(expected)) ||
            !(fabs(value - expected) < 1e-4 * budget_at(&request->budget, expected))) {
            fail_msg("%s at %.9g %.9g: %.17g, not %.17g within %g", formula, point.arguments[0],
                     point.arguments[1], value, expected, error);
        }
    }
}

/* The names are in released records. A bar separates the variants. */
static const struct {
    const char *formula;
    const char *inputs;
    const char *nodes;
} cases[] = {
    {"1/(1/298.15 + ln(x/(6 - x))/3950) - 273.15", X, "curve"},
    {"3*x - (x + 1)/2", X, ""},
    {"x*y + k*x", XY " --input k=2", "product"},
    {"18.015268*es(t)*rh/100/(8.314462618*(t + 273.15))", AIR,
     "curve product|curve logarithm sum curve2"},
    {"exp(x) + y + sin(x) + y^2", XY, "curve curve2 sum"},
    {"(x + y) + (x + y)^2 + sqrt(2*y + 2*x)", XY, "sum curve"},
    {"x*y + x^2*y + x*y^2 + x^2*y^2", XY, "curve curve2 product"},
    {"ln(x - x*y)", XY, "product curve|product logarithm"},
    {"ln(x - sin(x*y))", XY, "product curve sum curve2"},
    {"(x/z)^0.3", XZ, "curve product curve2|curve curve2 product|logarithm logarithm2 sum curve"},
    {"243.12*(ln(rh/100) + 17.62*t/(243.12 + t))/(17.62 - ln(rh/100) - 17.62*t/(243.12 + t))", AIR,
     "curve curve2 sum curve3|logarithm curve sum curve2"},
    {"dewpoint(es(t)*rh/100)", AIR,
     "curve product curve2 dew_point|curve curve2 sum dew_point|curve logarithm sum dew_point"},
    {"es(x*y*10) - es_ice(-x - y)", XY, "product curve sum curve2 sum2"},
    {"sqrt(x*y) + y^2.2", XY, "curve product curve2 sum"},
    {"sqrt(1 - (x/5)^2*(y/0.9)^2)", XY,
     "curve curve2 product curve3|product product2 product3 curve"},
    {"sqrt(x - 1.1)", " --input x=1.1..2 --input-format x=int16:0.1", "curve"},
    {"sqrt(n)", "--input n=0..1000", "curve|held logarithm curve held2 curve2 sum"},
    {"min(max(x*y, 1), 3)", XY, "product held held2"},
    {"abs(x - 5*y) + min(x, 1/(y + 0.1))", XY, "sum greater curve lesser sum2"},
    {"max(x, 0) + min(y, 7)", XY, "sum"},
    {"if(x > 2.5, ln(x - 2), y)", XY, "curve choice"},
    {"if(n >= 3, ln(n - 2), 0)", "--input n=0..9", "curve choice"},
    {"if(sin(x) < 0.9, 0, y)", XY, "choice choice2"},
    {"if(x*x <= 2.25, 1, 2)", X, "choice"},
    {"if(x > 5*y + 0.5, ln(x - 5*y), 0)", XY, "sum curve choice"},
    {"if(x*y < 1, (x*y)^2, x*y)", XY, "product curve|product product2 product3 product4 choice"},
    {"if(x*y < 1, x, x*x*y)", XY, "product curve product2 choice|product product2 product3 choice"},
    {"if(x*y < 1, x, y)", XY, "product choice(band)"},
    {"if(x < 5*y, 0, 1)", FLOATS, "sum choice(band)"},
    {"(sqrt(1e6 + x*y) - 1000)*1e3", XY, "product curve"},
    {"(1e9 + x) - (1e9 + y)", XY, "sum"},
};

static void equations_break_into_these_nodes(void **state)
{
    (void)state;
    int wrong = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Request request;
        formula_request(&request, cases[i].formula, cases[i].inputs);
        CurveCache cache = {0};
        Text nodes = {0};
        for (int variant = 0; variant < VARIANT_TABULATED; variant++) {
            Plan *plan = recipe_plan(&request, variant, &cache);
            assert_true(plan != NULL || variant > 0);
            if (plan != NULL) {
                assert_is_the_reference(&request, plan, cases[i].formula);
                char *names = node_names(plan);
                text_add(&nodes, "%s%s", variant > 0 ? "|" : "", names);
                free(names);
            }
            plan_free(plan);
        }
        char *found = text_take(&nodes);
        if (strcmp(found, cases[i].nodes) != 0) {
            print_error("%s has the nodes %s\n", cases[i].formula, found);
            wrong++;
        }
        free(found);
        curve_cache_clear(&cache);
        request_clear(&request);
    }
    assert_int_equal(wrong, 0);
}

static double result_at(const Design *design, double x, double y)
{
    double values[MAX_INSTRUCTIONS];
    assert_true(program_run(&design->in_range, (double[]){x, y}, values) == 1);
    return program_run(&design->function, (double[]){x, y}, values);
}

/* In binary, 0.1 + 0.2 is not 0.3, and 1.1^2 is not 1.21. */
static void jumps_fall_on_the_right_side(void **state)
{
    (void)state;
    Request request;
    formula_request(&request, "if(x - y <= 0.3, 1, 0) + if(x^2 < 1.21, 2, 0)",
                    XY " --result-format int16:1 --max-error 0.6");
    Design *design = must_design(&request);
    assert_string_equal(design->borders, "");
    assert_true(result_at(design, 109, 78) == 2);
    assert_true(result_at(design, 109, 79) == 3);
    assert_true(result_at(design, 110, 80) == 1);
    assert_true(result_at(design, 110, 79) == 0);
    design_free(design);
    request_clear(&request);
}

/* Two formulas for es meet at 0.01 C, where it is 611.657 Pa. It gains 0.44 Pa in 0.01 K. */
static void a_test_of_es_is_decided_at_its_seam(void **state)
{
    (void)state;
    Request request;
    formula_request(
        &request, "if(es(t) < 611.7, 1, 0)",
        "--input t=-5..5 --input-format t=int16:0.01 --result-format int16:1 --max-error 0.6");
    Design *design = must_design(&request);
    assert_true(result_at(design, 1, 0) == 1);
    assert_true(result_at(design, 2, 0) == 0);
    design_free(design);
    request_clear(&request);
}

/* Two are beyond doubles. At x = 2 the last is within the jump of es at its seam, of 0.00003 Pa. */
static void a_test_that_cannot_be_decided_has_no_plan(void **state)
{
    (void)state;
    static const char *const formulas[] = {"if(1e308*x*y < 1.5e308, x, y)",
                                           "if(exp(-200*x) > 0, x, y)",
                                           "if(es(2.01 - x) > 611.65705, x, y)"};
    for (size_t i = 0; i < COUNT_OF(formulas); i++) {
        Request request;
        formula_request(&request, formulas[i], XY);
        CurveCache cache = {0};
        assert_null(recipe_plan(&request, 0, &cache));
        curve_cache_clear(&cache);
        request_clear(&request);
    }
}

/* Below x = 2 the inner test is not reached, though there it stays at its value for x = 2. */
static void a_band_lies_only_in_its_branch(void **state)
{
    (void)state;
    Request request;
    formula_request(&request, "if(x < 2, 7, if(sqrt(x - 2) < y, 1, 0))",
                    XY " --result-format int16:1 --max-error 0.6");
    Design *design = must_design(&request);
    assert_non_null(strstr(design->borders, "passes 0"));
    assert_true(result_at(design, 150, 0) == 7);
    assert_true(result_at(design, 225, 51) == 1);
    assert_true(result_at(design, 225, 49) == 0);
    design_free(design);
    request_clear(&request);
}

/* By running every input, and by intervals. */
static void bounds_hold_at_any_magnitude(void **state)
{
    (void)state;
    static const char *const requests[][2] = {
        {"1e-9*ln(x)", X " --result-format int16:1e-13 --max-error 1e-12"},
        {"1e9*ln(x)", X " --result-format int16:1e5 --max-error 1e6"},
        {"1e-12*sqrt(y)/x", FLOATS " --max-error 1e-14"},
    };
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        Request request;
        formula_request(&request, requests[i][0], requests[i][1]);
        Design *design = must_design(&request);
        assert_true(hunt_worst_error(&request, design, 4000) > design->bound.budget_used / 2);
        design_free(design);
        request_clear(&request);
    }
}

static void a_greater_of_two_is_proved_monotone(void **state)
{
    (void)state;
    Request request;
    formula_request(&request, "max(sqrt(x), y/100)",
                    "--input x=0..4000 --input y=0..6000 --result-format int16:0.1 --max-error 0.5 "
                    "--monotone");
    Design *design = must_design(&request);
    assert_true(design->bound.method == METHOD_PROVED && design->monotone[0] &&
                design->monotone[1]);
    assert_near(result_at(design, 2500, 1000), 500, 5);
    assert_near(result_at(design, 2500, 6000), 600, 5);
    design_free(design);
    request_clear(&request);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(equations_break_into_these_nodes),
                                       cmocka_unit_test(jumps_fall_on_the_right_side),
                                       cmocka_unit_test(a_test_of_es_is_decided_at_its_seam),
                                       cmocka_unit_test(a_test_that_cannot_be_decided_has_no_plan),
                                       cmocka_unit_test(a_band_lies_only_in_its_branch),
                                       cmocka_unit_test(bounds_hold_at_any_magnitude),
                                       cmocka_unit_test(a_greater_of_two_is_proved_monotone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
