/*
 * A random request is refused for a true reason, or gives a header that compiles silently and that
 * verify passes, in the emulator too. `test_search_random_requests FIRST COUNT` runs other seeds,
 * and `test_search_random_requests formulas FIRST COUNT` other seeds of the random formulas.
 */
#include "commands/verify/verify.h"
#include "helpers/designs.h"
#include "helpers/emitting.h"
#include "helpers/random_formula.h"
#include "helpers/random_request.h"
#include "helpers/testing.h"
#include "model/plan/evaluate.h"
#include "model/prove/oracle.h"
#include "model/recipes/recipe.h"
#include "search/search.h"
#include "support/files.h"
#include "support/memory.h"
#include "support/string_list.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned first_seed = 0;
static unsigned seed_count;
static unsigned formula_count = 4;

/* Without the checks on the result's format and the budget. */
static bool read_domain(Request *request, const char *words)
{
    static const Option *const tables[] = {REQUEST_OPTIONS, NULL};
    Strings split = {0};
    strings_split(&split, words);
    Options options = {0};
    Failure failure;
    const bool is_read =
        options_parse(&options, tables, split.count, (char *const *)split.items, &failure) &&
        request_domain_from_options(request, options.operands[0], &options, &failure);
    options_clear(&options);
    strings_free(&split);
    return is_read;
}

/* Looks in MPFR for an input that no function could serve in this format within this budget. */
static bool has_unservable_input(const Request *request)
{
    const double step = mpq_get_d(request->result.step);
    const bool is_float = request->result.type == TYPE_FLOAT;
    const Range type = number_types[request->result.type].range;
    Random random = {0};
    for (int i = 0; i < 3000; i++) {
        double arguments[MAX_INPUTS];
        draw_arguments(request, &random, arguments);
        const double value = limited_reference(request, arguments);
        const double stored = (value - mpq_get_d(request->result.offset)) / step;
        const double rounding = step * (is_float ? 0x1p-23 * fabs(stored) : 0.5);
        if (!range_holds(type, stored) || budget_at(&request->budget, value) <= rounding) {
            return true;
        }
    }
    return false;
}

static bool is_all_beyond_a_border(const Request *request)
{
    Failure failure;
    Oracle *oracle = oracle_new(request, &failure);
    assert_non_null(oracle);
    Random random = {0};
    bool is_beyond = true;
    for (int i = 0; i < 3000 && is_beyond; i++) {
        double arguments[MAX_INPUTS];
        draw_arguments(request, &random, arguments);
        is_beyond = oracle_at(oracle, arguments).beyond;
    }
    oracle_free(oracle);
    return is_beyond;
}

/* Bad ranges have their own tests; a refusal of the result or the budget needs a witness. */
static void assert_refusal_is_true(const char *words, const Failure *failure)
{
    Request request;
    if (!read_domain(&request, words)) {
        assert_int_equal(failure->status, STATUS_BAD_INPUT);
        return;
    }
    if (strstr(failure->message, "monotone") == NULL && !has_unservable_input(&request) &&
        !is_all_beyond_a_border(&request)) {
        fail_msg("%s\nis refused without cause: %s", words, failure->message);
    }
    request_clear(&request);
}

/* A quick verify has callers at -O2, and with the user's flags. So those take turns. */
static void assert_header_is_sound(const Request *request, Design *design, const char *words,
                                   unsigned turn)
{
    static const char *const flags[] = {NULL, "-Os", "-O1", "-O3", "-flto"};
    const VerifyOptions options = {.quick = true, .flags = flags[turn % COUNT_OF(flags)]};
    Failure failure;
    Emitted emitted = {0};
    HeaderReport report = {0};
    char *folder = scratch_new(&failure);
    char *path = text_format("%s/drawn.h", folder);
    const HeaderPlan plan = {
        .count = 1, .requests = request, .designs = &design, .prefix = request->name};
    static const char user[] = "#include \"drawn.h\"\n";
    if (!emit_header(&plan, &emitted, &failure) ||
        !file_write(path, emitted.header, strlen(emitted.header), &failure) ||
        !scratch_write(folder, "user.c", user, strlen(user), &failure) ||
        !verify_header(path, &options, &report, &failure)) {
        fail_msg("%s\n%s", words, failure.message);
    }
    if (!report_ok(&report)) {
        fail_msg("%s\n%s", words, report_text(&report));
    }
    assert_silent(folder, "gcc -std=c99 -fsyntax-only " STRICT_FLAGS " user.c");
    assert_silent(folder, "clang -x c++ -std=c++11 -fsyntax-only " STRICT_FLAGS " user.c");
    report_clear(&report);
    free(emitted.header);
    free(path);
    scratch_free(folder);
}

static void requests_are_served_or_truly_refused(void **state)
{
    (void)state;
    int reasonable = 0;
    int missed = 0;
    for (unsigned seed = first_seed; seed < first_seed + seed_count; seed++) {
        const RandomRequest drawn = random_request(seed);
        Request request;
        Failure failure;
        if (!request_from_words(&request, drawn.words, &failure)) {
            assert_refusal_is_true(drawn.words, &failure);
            printf("seed %u: refused: %s\n", seed, failure.message);
            free(drawn.words);
            continue;
        }
        Design *design = design_search(&request, NULL, &failure);
        const bool is_refused = design == NULL && failure.status == STATUS_BAD_INPUT;
        reasonable += drawn.is_within_reason && !is_refused;
        if (is_refused) {
            assert_true(is_all_beyond_a_border(&request));
            printf("seed %u: refused: %s\n", seed, failure.message);
        } else if (design == NULL) {
            assert_int_equal(failure.status, STATUS_MISSED);
            missed += drawn.is_within_reason;
            printf("seed %u: %s: %s\n    %s\n", seed,
                   drawn.is_within_reason ? "missed" : "too hard", failure.message, drawn.words);
        } else {
            hunt_worst_error(&request, design, 40000);
            assert_header_is_sound(&request, design, drawn.words, seed);
            printf("seed %u: served%s\n", seed, drawn.is_within_reason ? "" : ", though hard");
        }
        design_free(design);
        request_clear(&request);
        free(drawn.words);
    }
    assert_true(100 * missed <= reasonable);
}

/* Holds the design to its bound by the formula's own evaluator. */
static void assert_formula_is_met(const RandomFormula *formula, const Request *request,
                                  const Design *design)
{
    const long double tie = 1e-15L;  /* the evaluator cannot tell the side of such a jump */
    const long double band = 1e-3L;  /* no band is wider */
    const long double slack = 1e-9L; /* of the budget, for the evaluator's own rounding */
    Random random = {0};
    double arguments[MAX_INPUTS];
    memcpy(arguments, design->bound.worst_arguments, sizeof arguments);
    for (int i = 0; i < 10000; i++, draw_arguments(request, &random, arguments)) {
        double values[MAX_INSTRUCTIONS];
        const FormulaValue truth = random_formula_at(formula, arguments);
        const bool in_range = program_run(&design->in_range, arguments, values) != 0;
        const long double result =
            random_formula_result(formula, program_run(&design->function, arguments, values));
        const long double allowed = budget_at(&request->budget, (double)truth.value);
        const long double error = fabsl(result - truth.value) - slack * allowed;
        const bool is_met =
            error <= design->bound.max_absolute && error <= design->bound.budget_used * allowed;
        if (in_range ? !is_met && truth.nearest_jump > tie
                     : truth.nearest_jump > band || design->borders[0] == '\0') {
            fail_msg("%s\nat %.9g %.9g %.9g %.9g: %.12Lg for %.12Lg, in range %d",
                     random_formula_words(formula), arguments[0], arguments[1], arguments[2],
                     arguments[3], result, truth.value, in_range);
        }
    }
    assert_true(design->bound.budget_used <= 1);
}

/* The search takes only one variant. The others must be the formula too. */
static void assert_variants_are_the_formula(const RandomFormula *formula, const Request *request)
{
    CurveCache cache = {0};
    for (int variant = 0; variant < VARIANT_TABULATED; variant++) {
        Plan *plan = recipe_plan(request, variant, &cache);
        Random random = {0};
        for (int i = 0; plan != NULL && i < 300; i++) {
            PlanPoint point = {0};
            draw_arguments(request, &random, point.arguments);
            const FormulaValue truth = random_formula_at(formula, point.arguments);
            const double value = (double)truth.value;
            if (truth.nearest_jump > 1e-9L) {
                assert_near(plan_evaluate(plan, &point), value,
                            1e-5 * budget_at(&request->budget, value));
            }
        }
        plan_free(plan);
    }
    curve_cache_clear(&cache);
}

static void formulas_are_served(void **state)
{
    (void)state;
    enum { VERIFIED_ONE_IN = 11 }; /* the compilers and the emulator take longer than the search */
    unsigned missed = 0;
    for (unsigned seed = first_seed; seed < first_seed + formula_count; seed++) {
        RandomFormula *formula = random_formula_new(seed);
        const char *words = random_formula_words(formula);
        Request request;
        Failure failure;
        must_request(&request, words);
        assert_variants_are_the_formula(formula, &request);
        Design *design = design_search(&request, NULL, &failure);
        if (design == NULL) {
            assert_int_equal(failure.status, STATUS_MISSED);
            missed++;
            printf("formula %u: missed: %s\n    %s\n", seed, failure.message, words);
        } else {
            assert_formula_is_met(formula, &request, design);
            if (seed % VERIFIED_ONE_IN == 0 || is_thorough()) {
                assert_header_is_sound(&request, design, words, seed);
            }
            printf("formula %u: served\n", seed);
        }
        design_free(design);
        request_clear(&request);
        random_formula_free(formula);
    }
    assert_true(100 * missed <= formula_count);
}

int main(int count, char *arguments[])
{
    seed_count = (unsigned)generated_quantity_count();
    if (count >= 3) {
        const unsigned asked = (unsigned)strtoul(arguments[count - 1], NULL, 10);
        first_seed = (unsigned)strtoul(arguments[count - 2], NULL, 10);
        seed_count = count == 3 ? asked : 0;
        formula_count = count == 3 ? 0 : asked;
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(requests_are_served_or_truly_refused),
                                       cmocka_unit_test(formulas_are_served)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
