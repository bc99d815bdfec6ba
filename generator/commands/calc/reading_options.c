#include "commands/calc/reading_options.h"

#include "request/amount.h"
#include "support/names.h"

const Option reading_options[] = {
    {"temperature", "T", "the air's temperature, such as 20, 68F or 293.15K"},
    {"humidity", "RH", "relative humidity in percent"},
    {"dew-point", "T", "or the dew point"},
    {"frost-point", "T", "or the frost point"},
    {"wet-bulb", "T", "or the wet bulb"},
    {"vapor-pressure", "P", "or the vapour pressure, such as 12hPa"},
    {"mixing-ratio", "W", "or the mixing ratio, such as 7g/kg"},
    {"absolute-humidity", "A", "or the absolute humidity, such as 9g/m3"},
    {"ppm-volume", "X", "or the share by volume, such as 10000ppm or 1vol%"},
    {"enthalpy", "H", "or the enthalpy, such as 40kJ/kg"},
    {"pressure", "P", "the total pressure, such as 998hPa (1atm)"},
    {"altitude", "Z",
     "or a height in the standard atmosphere, such as 1500m; sea-level-pressure takes both"},
#define INPUT(...)
#define FURTHER_INPUT(placeholder, help, identifier, name, ...) {name, placeholder, help},
#include "reference/inputs.def"
    {"clamp-humidity", NULL, "take 100..110 %RH as 100, and -10..0 %RH as 0"},
    {0},
};

bool reading_parse(const char *name, int count, ReadingId *id, Failure *failure)
{
    const char *names[READING_COUNT];
    for (ReadingId i = 0; i < READING_COUNT; i++) {
        names[i] = reading_term(i)->name;
    }
    int index = names_find("input", name, names, (size_t)count, failure);
    *id = index < 0 ? READING_COUNT : (ReadingId)index;
    return index >= 0;
}

bool readings_read(Readings *readings, ReadingId id, const char *text, Failure *failure)
{
    return amount_parse(text, reading_base(id), readings->value[id], &readings->unit[id], failure);
}

bool readings_check_conflicts(const Readings *readings, Failure *failure)
{
    ReadingId first = readings_measure(readings);
    for (ReadingId id = first + 1; id < MEASURE_COUNT; id++) {
        if (readings->unit[id]) {
            return FAIL(failure, STATUS_BAD_INPUT,
                        "give one measure of humidity, not both %s and %s",
                        reading_term(first)->name, reading_term(id)->name);
        }
    }
    if (readings->unit[READING_PRESSURE] && readings->unit[READING_ALTITUDE] &&
        !readings_take_pressure_and_altitude(readings)) {
        return FAIL(failure, STATUS_BAD_INPUT, "give a pressure or an altitude, not both");
    }
    return true;
}

static bool is_asked(const Options *options, ReadingId id)
{
    for (size_t i = 0; i < options->operand_count; i++) {
        for (const Quantity *quantity = quantities; quantity < quantities + quantity_count;
             quantity++) {
            for (int k = 0; k < quantity->input_count; k++) {
                if (&quantity->inputs[k]->term == reading_term(id) &&
                    names_equal(options->operands[i], quantity->term.name)) {
                    return true;
                }
            }
        }
    }
    return false;
}

bool readings_from_options(Readings *readings, const Options *options, Failure *failure)
{
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        readings->is_asked[id] = is_asked(options, id);
        const char *name = reading_term(id)->name;
        const char *text = options_value(options, name);
        if (text && !readings_read(readings, id, text, failure)) {
            return options_blame(options, name, failure);
        }
    }
    return readings_check_conflicts(readings, failure);
}
