#include "request/request.h"

#include "reference/own_formula.h"
#include "reference/saturation.h"
#include "request/amount.h"

void request_clear(Request *request)
{
    for (int i = 0; i < request->input_count; i++) {
        RequestInput *input = &request->inputs[i];
        mpq_clears(input->low, input->high, NULL);
        format_clear(&input->format);
    }
    format_clear(&request->result);
}

const RequestInput *request_input(const Request *request, const Input *description)
{
    for (int i = 0; i < request->input_count; i++) {
        if (request->inputs[i].description == description) {
            return &request->inputs[i];
        }
    }
    return NULL;
}

int request_arguments(const Request *request, const RequestInput *arguments[MAX_INPUTS])
{
    int count = 0;
    for (int i = 0; i < request->input_count; i++) {
        if (!request->inputs[i].fixed) {
            arguments[count++] = &request->inputs[i];
        }
    }
    return count;
}

bool request_has_float_argument(const Request *request)
{
    for (int i = 0; i < request->input_count; i++) {
        if (!request->inputs[i].fixed && request->inputs[i].format.type == TYPE_FLOAT) {
            return true;
        }
    }
    return false;
}

void request_decode(const Request *request, const double arguments[], Inputs *inputs)
{
    for (int i = 0; i < request->input_count; i++) {
        const RequestInput *input = &request->inputs[i];
        mpq_ptr value = inputs_at(inputs, input->description);
        if (input->fixed) {
            mpq_set(value, input->low);
        } else {
            mpq_set_d(value, *arguments++);
            mpq_mul(value, value, input->format.step);
            mpq_add(value, value, input->format.offset);
        }
    }
}

bool request_is_sensed(const Request *request, const Input *description)
{
    return request->sensor && (description == &temperature_input || description == &humidity_input);
}

Range request_range(const RequestInput *input)
{
    return (Range){rational_nearest(input->low), rational_nearest(input->high)};
}

char *request_range_text(const RequestInput *input)
{
    return amount_range_text(input->low, input->high, input->format.base, input->unit);
}

const char *physics_warning(const Quantity *quantity, const Physics *physics)
{
    const bool saturates = !quantity_has(quantity, NEEDS_NO_SATURATION);
    bool takes_moisture = false;
    for (int i = 0; i < quantity->input_count; i++) {
        takes_moisture = takes_moisture || quantity->inputs[i]->is_moisture;
    }
    if (physics->over != SURFACE_WATER && !quantity_has(quantity, TAKES_OVER)) {
        return "--over does not change this quantity; --humidity-over is for a humidity over ice";
    }
    if (physics->humidity_over != SURFACE_WATER && !(saturates && takes_moisture)) {
        return "--humidity-over does not change this quantity";
    }
    if (!saturates && !quantity->formula && physics->reference != reference_at(0)) {
        return "--reference does not change this quantity";
    }
    return NULL;
}

const char *request_warning(const Request *request)
{
    const RequestInput *humidity = request_input(request, &humidity_input);
    if (humidity && mpq_sgn(humidity->high) > 0 && mpq_cmp_ui(humidity->high, 1, 1) <= 0) {
        return "humidity is in percent, so this is air of at most 1 %RH: saturation is 100";
    }
    const OwnFormula *formula = request->quantity->formula;
    if (formula && expression_has_bare_log(formula->expression)) {
        return "log is the natural logarithm here, as in C: write ln or log10 to leave no doubt";
    }
    return physics_warning(request->quantity, &request->physics);
}
