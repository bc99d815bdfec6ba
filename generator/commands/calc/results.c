#include "commands/calc/results.h"

#include "reference/root.h"
#include "request/request.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/text.h"

#include <string.h>

enum { USUAL_DIGITS = 6 };

const Option selection_options[] = {
    {"units", "si|ip", "metric or inch-pound results (si)"},
    {"unit", "UNIT", "the unit of each result that it fits, such as hPa; may be repeated"},
    {"digits", "N", "significant digits, from 1 to 25 (6)"},
    {0},
};

static const Input *const shown_inputs[] = {&temperature_input, &humidity_input, &pressure_input};

bool inch_pound_from_options(bool *inch_pound, const Options *options, Failure *failure)
{
    static const char *const systems[] = {"si", "ip", NULL};
    int system = 0;
    bool ok = options_choice(options, "units", systems, &system, failure);
    *inch_pound = system == 1;
    return ok;
}

const Unit *display_unit(const Term *term, bool inch_pound)
{
    static const char *const counterparts[][2] = {
        {"C", "F"},          {"Pa", "psi"},       {"g/m3", "gr/ft3"},  {"g/kg", "gr/lb"},
        {"kJ/kg", "Btu/lb"}, {"kg/m3", "lb/ft3"}, {"m3/kg", "ft3/lb"}, {"m", "ft"}};
    for (size_t i = 0; inch_pound && i < COUNT_OF(counterparts); i++) {
        if (strcmp(term->unit, counterparts[i][0]) == 0) {
            return unit_find(counterparts[i][1]);
        }
    }
    return unit_find(term->unit);
}

static Figure input_figure(const Input *input)
{
    return (Figure){&input->term, .input = input};
}

static int figure_inputs(const Figure *figure, const Input *const **inputs)
{
    if (!figure->quantity && figure->input != &humidity_input) {
        *inputs = &figure->input;
        return 1;
    }
    /* A humidity takes as much as a vapour pressure does. */
    const Quantity *quantity =
        figure->quantity ? figure->quantity : quantity_named("vapor-pressure");
    *inputs = quantity->inputs;
    return quantity->input_count;
}

/* An input that the figure needs and the readings lack, or null. */
static const Input *missing_input(const Figure *figure, const Readings *readings)
{
    const Input *const *inputs = NULL;
    int count = figure_inputs(figure, &inputs);
    for (int i = 0; i < count; i++) {
        /* Where the pressure is all that is measured, a default for it would mean nothing. */
        const bool lacks_barometer = inputs[i] == &pressure_input &&
                                     !readings->unit[READING_PRESSURE] &&
                                     figure_has(figure, NEEDS_NO_SATURATION);
        if (lacks_barometer || !readings_fix(readings, inputs[i])) {
            return inputs[i];
        }
    }
    return NULL;
}

static bool refuse_missing(Selection *selection, const char *name, const Input *input,
                           Failure *failure)
{
    selection->lacks_input = true;
    if (input != &humidity_input) {
        return FAIL(failure, STATUS_BAD_INPUT, "%s needs --%s", name, input->term.name);
    }
    return FAIL(failure, STATUS_BAD_INPUT,
                "%s needs one measure of humidity: --humidity, --dew-point, --frost-point, "
                "--wet-bulb, --vapor-pressure, --mixing-ratio, --absolute-humidity, --ppm-volume "
                "or --enthalpy",
                name);
}

static bool select_named(Selection *selection, const char *name, const Readings *readings,
                         Failure *failure)
{
    Figure figure = {0};
    for (size_t i = 0; i < COUNT_OF(shown_inputs); i++) {
        if (names_equal(name, shown_inputs[i]->term.name)) {
            figure = input_figure(shown_inputs[i]);
        }
    }
    if (!figure.term) {
        const Quantity *quantity = NULL;
        if (!quantity_parse(name, quantity_count, &quantity, failure)) {
            return false;
        }
        figure = (Figure){&quantity->term, .quantity = quantity};
    }
    const Input *missing = missing_input(&figure, readings);
    if (missing) {
        return refuse_missing(selection, figure.term->name, missing, failure);
    }
    for (int i = 0; i < selection->count; i++) {
        if (selection->figures[i].term == figure.term) {
            return true;
        }
    }
    selection->figures[selection->count++] = figure;
    return true;
}

static bool select_all(Selection *selection, const Readings *readings, Failure *failure)
{
    bool has_temperature = readings_fix(readings, &temperature_input);
    bool has_measure = readings_measure(readings) != READING_COUNT;
    bool stands_alone = has_measure ? readings_fix(readings, &vapor_pressure_input)
                                    : readings_fix(readings, &altitude_input) ||
                                          (readings->unit[READING_PRESSURE] &&
                                           readings_fix(readings, &sea_level_pressure_input));
    if (has_temperature ? !has_measure : !stands_alone) {
        return refuse_missing(selection, "a state of air",
                              has_temperature ? &humidity_input : &temperature_input, failure);
    }
    for (size_t i = 0; has_temperature && i < COUNT_OF(shown_inputs); i++) {
        selection->figures[selection->count++] = input_figure(shown_inputs[i]);
    }
    for (size_t i = 0; i < quantity_count; i++) {
        Figure figure = {&quantities[i].term, .quantity = &quantities[i]};
        if (!missing_input(&figure, readings)) {
            selection->figures[selection->count++] = figure;
        }
    }
    return true;
}

/* Among all figures, a unit goes to those of its kind: hPa to pressures, but not g/kg to ppm. */
static bool suits(const Figure *figure, const Unit *unit, bool asked)
{
    if (strcmp(unit->name, "vol%") == 0) {
        return figure_has(figure, BY_VOLUME);
    }
    bool in_ppm = strcmp(figure->base->name, "ppm") == 0;
    return unit->dimension == figure->base->dimension &&
           (asked || in_ppm == (strcmp(unit->name, "ppm") == 0));
}

static bool apply_unit(Selection *selection, const char *name, Failure *failure)
{
    const Unit *unit = unit_find(name);
    bool used = false;
    for (int i = 0; unit && i < selection->count; i++) {
        if (suits(&selection->figures[i], unit, selection->asked)) {
            selection->figures[i].unit = unit;
            used = true;
        }
    }
    if (!used &&
        (selection->count > 1 || unit_parse(name, selection->figures[0].base, &unit, failure))) {
        failure_set(failure, STATUS_BAD_INPUT, "'%.40s' is not a unit of any of the results", name);
    }
    return used;
}

bool selection_from_options(Selection *selection, const Options *options, const Readings *readings,
                            Failure *failure)
{
    *selection = (Selection){.asked = options->operand_count > 0,
                             .digits = USUAL_DIGITS,
                             .borrows_greenspan = !options_value(options, "enhancement")};
    bool inch_pound = false;
    bool ok = inch_pound_from_options(&inch_pound, options, failure) &&
              options_integer(options, "digits", 1, MAX_DIGITS, &selection->digits, failure) &&
              (selection->asked || select_all(selection, readings, failure));
    for (size_t i = 0; ok && i < options->operand_count; i++) {
        ok = select_named(selection, options->operands[i], readings, failure);
    }
    for (int i = 0; i < selection->count; i++) {
        selection->figures[i].base = display_unit(selection->figures[i].term, false);
        selection->figures[i].unit = display_unit(selection->figures[i].term, inch_pound);
    }
    for (size_t i = 0; ok && options_nth(options, "unit", i); i++) {
        ok = apply_unit(selection, options_nth(options, "unit", i), failure) ||
             options_blame(options, "unit", failure);
    }
    return ok;
}

/* Whether a figure has this reading among its own inputs. */
static bool selection_takes(const Selection *selection, ReadingId id)
{
    for (int i = 0; i < selection->count; i++) {
        const Input *const *inputs = NULL;
        for (int k = figure_inputs(&selection->figures[i], &inputs) - 1; k >= 0; k--) {
            if (&inputs[k]->term == reading_term(id)) {
                return true;
            }
        }
    }
    return false;
}

bool selection_needs(const Selection *selection, const Physics *physics, const Readings *readings,
                     ReadingId id)
{
    ReadingId measure = readings_measure(readings);
    bool moist = selection_takes(selection, READING_HUMIDITY) ||
                 selection_takes(selection, READING_VAPOR_PRESSURE) ||
                 selection_takes(selection, READING_DEW_POINT) ||
                 selection_takes(selection, READING_WET_BULB);
    bool measured_against_total = measure == READING_WET_BULB || measure == READING_MIXING_RATIO ||
                                  measure == READING_PPM_VOLUME || measure == READING_ENTHALPY;
    bool total = selection_takes(selection, READING_PRESSURE) ||
                 physics->enhancement != ENHANCEMENT_NONE || (moist && measured_against_total);
    switch (id) {
    case READING_TEMPERATURE:
        return moist || selection_takes(selection, READING_TEMPERATURE);
    case READING_PRESSURE:
        return total;
    case READING_ALTITUDE:
        return total || selection_takes(selection, READING_ALTITUDE);
    default:
        return id < MEASURE_COUNT ? moist : selection_takes(selection, id);
    }
}

Physics figure_physics(const Selection *selection, const Figure *figure, const Physics *physics)
{
    Physics own = physics_in_unit(physics, figure->unit);
    if (figure_has(figure, NEEDS_ENHANCEMENT) && selection->borrows_greenspan) {
        own.enhancement = ENHANCEMENT_GREENSPAN;
    }
    return own;
}

const char *figure_value(mpfr_t result, const Selection *selection, const Figure *figure,
                         const Air *air)
{
    const char *why = NULL;
    if (!figure->quantity) {
        mpfr_set_q(result, inputs_get(&air->inputs, figure->input), MPFR_RNDN);
    } else {
        const Physics physics = figure_physics(selection, figure, &air->physics);
        quantity_evaluate(result, figure->quantity, &physics, &air->inputs, &why);
    }
    if (!why && figure->unit != figure->base) {
        mpq_t exact;
        mpq_init(exact);
        mpfr_get_q(exact, result);
        unit_convert(exact, exact, figure->base, figure->unit);
        mpfr_set_q(result, exact, MPFR_RNDN);
        mpq_clear(exact);
    }
    /* What rounding leaves of a zero, such as a deficit in saturated air or 0 F by way of C. */
    bool may_cancel =
        figure->base->dimension == DIMENSION_TEMPERATURE || figure_has(figure, MAY_CANCEL);
    if (may_cancel) {
        MPFR_DECL_INIT(zero, REFERENCE_BITS);
        mpfr_set_zero(zero, 1);
        root_snap(result, zero);
    }
    return why;
}

char *digits_text(const mpfr_t value, int digits)
{
    char text[128];
    mpfr_snprintf(text, sizeof text, "%.*Rg", digits, value);
    if (strstr(text, "e+") && mpfr_cmpabs_ui(value, 1000000000) < 0) {
        mpfr_snprintf(text, sizeof text, "%.0Rf", value);
    }
    return text_format("%s", text);
}
