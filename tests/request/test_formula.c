/* A user's formula as a request: its values, its words, and what is refused. */
#include "helpers/testing.h"
#include "reference/own_formula.h"
#include "request/request.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

#define FLOATS " --float --max-error 1"

static void read_or_fail(Request *request, const char *words)
{
    Failure failure;
    if (!request_from_words(request, words, &failure)) {
        fail_msg("%s: %s", words, failure.message);
    }
}

static double value_at(const char *words, const double arguments[MAX_INPUTS])
{
    Request request;
    read_or_fail(&request, words);
    Inputs inputs;
    inputs_init(&inputs);
    request_decode(&request, arguments, &inputs);
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    quantity_evaluate(value, request.quantity, &request.physics, &inputs, NULL);
    inputs_clear(&inputs);
    request_clear(&request);
    return mpfr_get_d(value, MPFR_RNDN);
}

#define VALUE(words, ...) value_at(words, (const double[MAX_INPUTS]){__VA_ARGS__})

static void nothing_is_converted(void **state)
{
    (void)state;
    assert_near(VALUE("--formula 'T + p/k' --input T=32..212F --input-format T=int16:0.1F "
                      "--input k=4 --input p=1..9hPa --input-format p=uint8:0.5+1 "
                      "--input-format k=uint8:1 --result-format float:K --max-error 1",
                      500, 6),
                51, 0);
}

static void labels_keep_their_meaning(void **state)
{
    (void)state;
    static const char *const labels[][2] = {{"kN", "kN"},   {"pA", "pA"},  {"k", "k"},
                                            {"fT", "fT"},   {"M", "M"},    {"deg", "deg"},
                                            {"hpa", "hPa"}, {"degC", "C"}, {"knots", "kn"}};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        char *words = text_format("--formula x --input x=1..9%s" FLOATS, labels[i][0]);
        Request request;
        read_or_fail(&request, words);
        assert_string_equal(request.inputs[0].unit->name, labels[i][1]);
        request_clear(&request);
        free(words);
    }
}

/* The steam tables, and IAPWS's check value for ice at 230 K. */
static void saturation_is_built_in(void **state)
{
    (void)state;
    assert_near(VALUE("--formula es(t) --input t=0..100" FLOATS, 20), 2339.2, 0.2);
    assert_near(VALUE("--formula es_ice(t-273.15) --input t=200..273" FLOATS, 230), 8.94735, 1e-5);
    assert_near(VALUE("--formula dewpoint(e) --input e=100..200000" FLOATS, 101325), 99.974, 1e-3);
}

/* Halfway between two rows, a cubic is their mean plus h (m0 - m1)/8. The slopes are by hand. */
static void a_curve_is_the_monotone_cubic(void **state)
{
    (void)state;
    const char *rising = "--formula k(x) --input x=1..5 --curve-rows 'k=5,5 1,1 2,4'" FLOATS;
    assert_near(VALUE(rising, 2), 4, 0);
    assert_near(VALUE(rising, 1.5), 2.5 + (11.0 / 3 - 9.0 / 13) / 8, 1e-15);
    assert_near(VALUE(rising, 3.5), 4.5 + 3 * (9.0 / 13) / 8, 1e-15);
    const char *turning =
        "--formula k(x) --input x=0..4 --curve-rows 'k=0,0 1,1 3,-20 4,-20'" FLOATS;
    assert_near(VALUE(turning, 0.5), 0.5 + 3.0 / 8, 0);
    assert_near(VALUE(turning, 2), -9.5, 0);
    assert_near(VALUE(turning, 3.25), -20, 0);
    assert_near(VALUE("--formula k(x) --input x=0..4 --curve-rows 'k=0,1 4,3'" FLOATS, 1), 1.5, 0);
}

static void ties_are_exact(void **state)
{
    (void)state;
    for (int x = 0; x <= 30; x++) {
        assert_near(VALUE("--formula 'if(x + y < 0.3, 1, 0) + if(x <= 0.3 - y, 2, 0)' "
                          "--input x=0..1 --input-format x=uint8:0.01 "
                          "--input y=0..1 --input-format y=uint8:0.01" FLOATS,
                          x, 30 - x),
                    2, 0);
    }
}

static void words_have_one_spelling_and_give_the_request_again(void **state)
{
    (void)state;
    Request request;
    read_or_fail(&request, "--formula '= \u2212 a ** 2*k( b )+IF(c<=1e+1;-1;d);' --input a=0..9 "
                           "--input b=-1..1 --input c=0..70000 --input d=3.3\u00B5A "
                           "--curve-rows 'k=1,2 -1,1/3' --curve-rows 'unused=0,0 1,1' "
                           "--result-format int16:0.1% --max-error 0.5");
    char *words = request_words(&request);
    request_clear(&request);
    assert_string_equal(
        words, "--formula='-a^2*k(b) + IF(c <= 1e+1, -1, d)' --input a=0..9 --input-format "
               "a=uint16:1 --input b=-1..1 --input-format b=int16:1 --input c=0..70000 "
               "--input-format c=int32:1 --input d=3.3uA --curve-rows 'k=-1,1/3 1,2' --name "
               "psy_formula --target portable --result-format int16:0.1percent --max-error "
               "0.5percent --optimize balanced --max-flash 2048");
    read_or_fail(&request, words);
    char *again = request_words(&request);
    assert_string_equal(again, words);
    free(again);
    free(words);
    request_clear(&request);
}

static void edges_of_a_domain_are_allowed(void **state)
{
    (void)state;
    static const char *const allowed[] = {
        "sqrt(x) --input x=0..9",
        "(x/255)^2.2 --input x=0..255",
        "sqrt(x-1000.1) --input x=1000.1..2000",
        "sqrt(1e6*x-1e6*x*x) --input x=0..1",
        "acos(x/0.3) --input x=-0.3..0.3",
        "1/(x*x-2*x+1.01) --input x=-9..9",
        "if(x>1,1/x,0) --input x=-2..2",
        "if(x>y,sqrt(x-y),0) --input x=0..9 --input y=0..9",
        "1/max(abs(x-y),0.1) --input x=0..9 --input y=0..9",
        "if(t<0,es_ice(t),es(t)) --input t=-40..40",
        "k(x/10) --input x=1..7 --curve-rows 'k=0.1,1 0.7,2'",
    };
    for (size_t i = 0; i < COUNT_OF(allowed); i++) {
        char *words = text_format("--formula %s" FLOATS, allowed[i]);
        Request request;
        read_or_fail(&request, words);
        request_clear(&request);
        free(words);
    }
}

static void assert_refused(const char *rest, const char *message)
{
    char *words = text_format(FLOATS " --formula %s", rest);
    Request request;
    Failure failure;
    if (request_from_words(&request, words, &failure)) {
        fail_msg("%s is taken", rest);
    }
    if (failure.status != STATUS_BAD_INPUT || !strstr(failure.message, message)) {
        fail_msg("%s: status %d, %s", rest, failure.status, failure.message);
    }
    free(words);
}

static void refusals_name_the_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"1+1/(x*x-2) --input x=0..9", "column 4: this divides by 0 at x = 1.414214:"},
        {"y/(x-0.7)^2 --input x=0..9V --input y=1..2", "divides by 0 at x = 0.7 V:"},
        {"1/(x*y-3.3) --input x=1..2 --input y=1..2", "divides by 0 at x = "},
        {"x^-0.3 --input x=0..9", "column 2: this takes the logarithm of 0 at x = 0"},
        {"2*ln(abs(x-1/3)) --input x=0..9", "column 3: this takes the logarithm of 0 at x = 0.33"},
        {"x+1/0 --input x=0..9", "column 4: this divides by 0: correct"},
        {"if(x>2,ln(x-2),0) --input x=0..9",
         "at x = 2: keep that out of the --input ranges, or out of this branch"},
        {"tan(x) --input x=0..3", "tan has a pole at x = 1.570796"},
        {"sqrt((x-4.1)^2-0.001) --input x=0..9", "square root of the negative number"},
        {"asin(x) --input x=0..2", "asin goes from -1 to 1, but is given 2 at x = 2"},
        {"es_ice(t) --input t=-9..9", "to 0.01, but is given 9 at t = 9"},
        {"k(2*x) --input x=0..3 --curve-rows 'k=0,0 5,1'", "k goes from 0 to 5, but is given 6"},
        {"k(x) --input x=0..3 --curve k=file.csv", "column 1: 'k' is not a function"},
        {"t+T --input t=0..9", "column 3: 'T' is not an input"},
        {"x+y^0 --input x=0..9 --input y=0..9", "does not use y"},
        {"r+R --input r=0..9 --input R=0..9", "r and R would give the same macro names"},
        {"x --input x=0..9 --input x=0..5", "x is given twice"},
        {"x --input _x=0..9", "a name starts with a letter"},
        {"x --input 0..9", "write NAME=LO..HI"},
        {"x --input x=0..9 --input-format y=uint8:1", "no --input is called y"},
        {"x --input x=0..9V --input-format x=uint16:1mV", "this is in mV, but should be in V"},
        {"x --input x=0C..90F", "this is in C, but should be in F"},
        {"x --input x=0..9 --result-format float:C --max-error 1K", "in K, but should be in C"},
        {"x --input x=0..9V*/", "'V*/' is no unit"},
        {"x --input x=0..300 --input-format x=uint8:1", "use --input-format x=uint16:1"},
        {"x --input x=0..9 --temperature 0..9", "does not apply to a formula"},
        {"exp(x) --input x=0..100", "too large for any format at x = 100"},
        {"if(x>y,sqrt(x-y),0)+1/(x-8.3) --input x=0..9 --input y=0..9", "by 0 at x = 8.3"},
        {"1/(0.001+(x-4.1)^2) --input x=0..9 --result-format uint8:1", " at x = 4."},
        {"a+b+c+d+e --input a=1 --input b=1 --input c=1 --input d=1 --input e=1", "at most 4"},
        {"x --input x=0..9 --curve-rows 'EXP=0,0 9,1'", "there is a function EXP already"},
        {"k(x) --input x=0..9 --curve-rows 'k=0,0 9,1 0,2'", "the same argument"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_refused(cases[i][0], cases[i][1]);
    }
    Text words = {0};
    text_add(&words, "k(x) --input x=0..9 --curve-rows 'k=");
    for (int row = 0; row <= MAX_CURVE_ROWS; row++) {
        text_add(&words, "%d,1%c", row, row < MAX_CURVE_ROWS ? ' ' : '\'');
    }
    assert_refused(words.data, "at most 512 rows");
    text_free(&words);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_is_converted),
        cmocka_unit_test(labels_keep_their_meaning),
        cmocka_unit_test(saturation_is_built_in),
        cmocka_unit_test(a_curve_is_the_monotone_cubic),
        cmocka_unit_test(ties_are_exact),
        cmocka_unit_test(words_have_one_spelling_and_give_the_request_again),
        cmocka_unit_test(edges_of_a_domain_are_allowed),
        cmocka_unit_test(refusals_name_the_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
