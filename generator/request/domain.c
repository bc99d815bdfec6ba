/*
 * Where a quantity is defined. Each formula holds over an interval of a value that is monotone in
 * every input, so a box of inputs is sound where its corners are.
 */
#include "request/amount.h"
#include "request/stages.h"
#include "support/text.h"

#include <stdlib.h>

/* In %RH. The default format ends at 327.67. */
enum { MOST_HUMIDITY = 300 };

typedef struct {
    const Request *request;
    mpq_t low[MAX_INPUTS]; /* in the order of the request's inputs */
    mpq_t high[MAX_INPUTS];
    bool loose[MAX_INPUTS];   /* ours to choose, */
    Range limits[MAX_INPUTS]; /* within these whole numbers */
    bool capped;              /* a result above MOST_HUMIDITY counts as a fault */
} Box;

static void box_init(Box *box, const Request *request, const Options *options)
{
    *box = (Box){.request = request};
    for (int i = 0; i < request->input_count; i++) {
        const RequestInput *input = &request->inputs[i];
        mpq_inits(box->low[i], box->high[i], NULL);
        mpq_set(box->low[i], input->low);
        mpq_set(box->high[i], input->high);
        box->loose[i] = !options_value(options, input->description->term.name);
        box->limits[i] = request_range(input);
    }
}

static void box_clear(Box *box)
{
    for (int i = 0; i < box->request->input_count; i++) {
        mpq_clears(box->low[i], box->high[i], NULL);
    }
}

/* Null at a corner where the quantity is defined; otherwise why it is not. */
static const char *corner_fault(const Box *box, unsigned corner, Inputs *inputs, mpfr_t result)
{
    const Request *request = box->request;
    for (int i = 0; i < request->input_count; i++) {
        const Input *input = request->inputs[i].description;
        bool upper = (corner >> i & 1U) != 0;
        if (upper && mpq_equal(box->low[i], box->high[i])) {
            return NULL; /* the same as the lower corner */
        }
        mpq_ptr value = inputs_at(inputs, input);
        mpq_set(value, upper ? box->high[i] : box->low[i]);
        Range limits = input->limits;
        if (mpq_cmp_si(value, (long)limits.low, 1) < 0 ||
            mpq_cmp_si(value, (long)limits.high, 1) > 0) {
            return "an input is beyond its physical limits";
        }
    }
    if (quantity_evaluate_limited(result, request->quantity, &request->physics, inputs) <
        OUTCOME_IMPOSSIBLE) {
        return box->capped && mpfr_cmp_ui(result, MOST_HUMIDITY) > 0 ? "it is too humid" : NULL;
    }
    const char *why = "a formula does not hold there";
    quantity_evaluate(result, request->quantity, &request->physics, inputs, &why);
    return why;
}

static const char *box_fault(const Box *box)
{
    Inputs inputs;
    inputs_init(&inputs);
    mpfr_t result;
    mpfr_init2(result, REFERENCE_BITS);
    const char *fault = NULL;
    for (unsigned corner = 0; !fault && corner < 1U << box->request->input_count; corner++) {
        fault = corner_fault(box, corner, &inputs, result);
    }
    mpfr_clear(result);
    inputs_clear(&inputs);
    return fault;
}

/* Shrinks each loose input, from this one on, to a point, such that the box is sound. */
static bool find_foothold(Box *box, int index)
{
    if (index == box->request->input_count) {
        return !box_fault(box);
    }
    const Input *input = box->request->inputs[index].description;
    if (!box->loose[index]) {
        return find_foothold(box, index + 1);
    }
    /* The first temperature is a room's, from which a capped box would never grow down to ice. */
    bool frosty = box->capped && unit_find(input->term.unit)->dimension == DIMENSION_TEMPERATURE;
    for (int i = frosty; i < TYPICAL_VALUES; i++) {
        mpq_set_d(box->low[index], clamped(input->typical[i], box->limits[index]));
        mpq_set(box->high[index], box->low[index]);
        if (find_foothold(box, index + 1)) {
            return true;
        }
    }
    return false;
}

/* Moves one end of a sound box toward `limit`, to the last whole number that keeps it sound. */
static void push_end(Box *box, mpq_t end, double limit)
{
    long good = (long)mpq_get_d(end);
    long bad = (long)limit;
    mpq_set_si(end, bad, 1);
    if (!box_fault(box)) {
        return;
    }
    while (labs(bad - good) > 1) {
        long middle = good + (bad - good) / 2;
        mpq_set_si(end, middle, 1);
        *(box_fault(box) ? &bad : &good) = middle;
    }
    mpq_set_si(end, good, 1);
}

static void grow(Box *box, int i)
{
    mpq_ptr high = box->high[i];
    push_end(box, box->low[i], box->limits[i].low);
    push_end(box, high, box->limits[i].high);
    if (mpq_sgn(high) == 0) {
        mpq_set_ui(high, 1, 100); /* ice lasts to the triple point */
        if (box_fault(box)) {
            mpq_set_ui(high, 0, 1);
        }
    }
}

/* The first input, the temperature, grows last and so gives way to the others. */
static bool cut(Box *box)
{
    if (!find_foothold(box, 0)) {
        return false;
    }
    for (int i = box->request->input_count; i-- > 0;) {
        if (box->loose[i]) {
            grow(box, i);
            if (mpq_equal(box->low[i], box->high[i])) {
                return false;
            }
        }
    }
    return true;
}

/* A cut stops at whole numbers. Where only 0 itself is at fault, this moves the end from 1 to 0.01.
 */
static bool reaches_toward_zero(Box *box, int i)
{
    if (mpq_cmp_ui(box->low[i], 1, 1) != 0) {
        return false;
    }
    mpq_set_ui(box->low[i], 1, 100);
    if (box_fault(box)) {
        mpq_set_ui(box->low[i], 1, 1);
        return false;
    }
    return true;
}

/* Says what the inputs in `blamed`, a set of bits, could be while the others stay. */
static bool advise(const Request *request, const Options *options, unsigned blamed, Text *advice)
{
    Box box;
    box_init(&box, request, options);
    for (int i = 0; i < request->input_count; i++) {
        if (blamed >> i & 1U) {
            box.loose[i] = true;
            box.limits[i] = request->inputs[i].description->limits;
        }
    }
    bool found = cut(&box);
    for (int i = 0; found && i < request->input_count; i++) {
        const RequestInput *input = &request->inputs[i];
        const Term *term = &input->description->term;
        if (blamed >> i & 1U) {
            const Unit *base = unit_find(term->unit);
            const bool is_open = reaches_toward_zero(&box, i);
            char *valid = amount_range_text(box.low[i], box.high[i], base, base);
            char *asked = request_range_text(input);
            text_add(advice,
                     is_open ? "%sthe valid range of %s starts above 0, as in %s, not %s"
                             : "%sthe valid range of %s is %s, not %s",
                     advice->length ? "; " : "", term->name, valid, asked);
            free(asked);
            free(valid);
        }
    }
    box_clear(&box);
    return found;
}

static bool refuse(const Request *request, const Options *options, const char *fault,
                   Failure *failure)
{
    Text advice = {0};
    const char *culprit = NULL;
    unsigned given = 0;
    for (int i = request->input_count; i-- > 0 && !culprit;) {
        const char *name = request->inputs[i].description->term.name;
        if (options_value(options, name)) {
            given |= 1U << i;
            culprit = advise(request, options, 1U << i, &advice) ? name : NULL;
        }
    }
    if (!culprit && !advise(request, options, given, &advice)) {
        text_add(&advice, "choose another --reference, --over, --humidity-over or --enhancement");
    }
    const char *warning = request_warning(request);
    failure_set(failure, STATUS_BAD_INPUT, "%s is not defined throughout the ranges (%s): %s%s%s",
                request->quantity->term.name, fault, advice.data, warning ? "; " : "",
                warning ? warning : "");
    text_free(&advice);
    return culprit ? options_blame(options, culprit, failure) : false;
}

typedef enum { CUT_BELOW_CAP, CUT_TEMPERATURE, CUT_ANY } Cutting;

/* A humidity over ice is not clamped, and the default ranges would take it to 450,000 %RH. */
static bool needs_cap(const Request *request, const Options *options)
{
    for (int i = 0; i < request->input_count; i++) {
        const Input *input = request->inputs[i].description;
        if (input != &pressure_input && options_value(options, input->term.name)) {
            return false;
        }
    }
    return request->physics.over != SURFACE_WATER && !options_value(options, "result-format") &&
           request->result.unit->dimension == DIMENSION_HUMIDITY;
}

static bool try_cut(Request *request, const Options *options, Cutting cutting)
{
    Box box;
    box_init(&box, request, options);
    box.capped = cutting == CUT_BELOW_CAP;
    for (int i = 1; cutting == CUT_TEMPERATURE && i < request->input_count; i++) {
        box.loose[i] = false;
    }
    bool sound = !box_fault(&box) || cut(&box);
    for (int i = 0; sound && i < request->input_count; i++) {
        RequestInput *input = &request->inputs[i];
        input->cut = !mpq_equal(input->low, box.low[i]) || !mpq_equal(input->high, box.high[i]);
        mpq_set(input->low, box.low[i]);
        mpq_set(input->high, box.high[i]);
    }
    box_clear(&box);
    return sound;
}

bool settle_domain(Request *request, const Options *options, Failure *failure)
{
    if ((needs_cap(request, options) && try_cut(request, options, CUT_BELOW_CAP)) ||
        try_cut(request, options, CUT_TEMPERATURE) || try_cut(request, options, CUT_ANY)) {
        return true;
    }
    Box box;
    box_init(&box, request, options);
    const char *fault = box_fault(&box);
    box_clear(&box);
    return refuse(request, options, fault, failure);
}
