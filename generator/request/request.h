/* One validated request for one function. Real values are in base units (reference/quantity.h). */
#ifndef REQUEST_REQUEST_H
#define REQUEST_REQUEST_H

#include "reference/quantity.h"
#include "request/format.h"
#include "request/formula.h"
#include "request/options.h"
#include "request/sensor.h"
#include "request/unit.h"
#include "support/failure.h"
#include "support/range.h"
#include "target/chip.h"
#include "target/target.h"

typedef struct {
    const Input *description;
    bool fixed; /* low equals high, and the function has no such argument */
    bool cut;   /* a default range was narrowed to where the quantity is defined */
    mpq_t low;
    mpq_t high;
    const Unit *unit; /* in which the range was given */
    Format format;
    Range stored; /* the least and the greatest stored number that lies within low..high */
} RequestInput;

/* The error allowed at a true value v is absolute + relative * |v - origin|. */
typedef struct {
    double absolute;
    double relative;
    double origin;    /* where the result's unit reads 0 */
    const Unit *unit; /* in which the absolute part was given */
    char text[96];
} Budget;

typedef enum { OPTIMIZE_BALANCED, OPTIMIZE_SPEED, OPTIMIZE_SIZE } Optimize;

typedef struct {
    char name[64];
    const Quantity *quantity;
    const Target *target;
    const Chip *chip;     /* where the target was given by a chip's name; otherwise null */
    const Sensor *sensor; /* or null */
    Physics physics;
    /* The quantity's inputs in order, then a fixed pressure that serves only an enhancement. */
    int input_count;
    RequestInput inputs[MAX_INPUTS];
    Format result;
    Budget budget;
    Optimize optimize;
    int max_flash;
    int max_cycles; /* 0 for no limit */
    bool monotone;
    bool block;
} Request;

/*
 * Reads a request from the words that follow `generate`, such as "dew-point --target avr". A
 * request that cannot be met whatever the search does (a budget below the result's rounding, a
 * result that does not fit its type) is refused here. On failure there is nothing to clear.
 */
bool request_from_words(Request *request, const char *words, Failure *failure);

/* The options of a function, in groups, so that a command can offer only some. */
extern const Option range_options[];   /* --temperature, --humidity, ... */
extern const Option physics_options[]; /* --reference, --over, ... */
extern const Option format_options[];  /* --sensor, --float, --temperature-format, ... */
extern const Option search_options[];  /* --target, --max-error, --optimize, --name, ... */
#define REQUEST_OPTIONS search_options, range_options, format_options, physics_options

/*
 * The same from options, of which it reads only those of the four groups. With a null quantity it
 * reads formula_options too.
 */
bool request_from_options(Request *request, const char *quantity, const Options *options,
                          Failure *failure);

/*
 * Only the quantity, physics, ranges and formats, for judging code that is not ours. The result's
 * format and the budget are read, but not held against the quantity's values.
 */
bool request_domain_from_options(Request *request, const char *quantity, const Options *options,
                                 Failure *failure);

/* Whether the quantity, or for null a formula, has a use for an option, given the others. */
bool request_option_applies(const Quantity *quantity, const Options *options, const char *name);

/* Reads physics_options, with their defaults, whatever the quantity. */
bool physics_from_options(Physics *physics, const Options *options, Failure *failure);

/* Among the first `count` of `quantities`: quantity_count or generated_quantity_count(). */
bool quantity_parse(const char *name, size_t count, const Quantity **quantity, Failure *failure);

/* Reads "0.1%+1mg/m3" for a result whose base unit is `base` and which is shown in `shown`. */
bool budget_parse(Budget *budget, const char *text, const Unit *base, const Unit *shown,
                  Failure *failure);

/* A sentence on what is allowed but probably a slip, such as humidity 0..1; or null. */
const char *request_warning(const Request *request);

/* Those of its sentences that name a choice of physics without effect. */
const char *physics_warning(const Quantity *quantity, const Physics *physics);

/* Words that give this request again, with every default spelled out. The caller frees them. */
char *request_words(const Request *request);

void request_clear(Request *request);

/* Null where the request has no such input. */
const RequestInput *request_input(const Request *request, const Input *description);

/* The inputs that are not fixed, in the order of the function's arguments. Returns how many. */
int request_arguments(const Request *request, const RequestInput *arguments[MAX_INPUTS]);

bool request_has_float_argument(const Request *request);

/* Whether the input arrives as the raw counts of the request's sensor. */
bool request_is_sensed(const Request *request, const Input *description);

/* Its ends, as the nearest doubles. */
Range request_range(const RequestInput *input);

/* Such as "300..1100hPa", or a fixed input's one value. The caller frees it. */
char *request_range_text(const RequestInput *input);

/* The exact inputs that these stored arguments stand for, fixed ones included. No clamping. */
void request_decode(const Request *request, const double arguments[], Inputs *inputs);

static inline double budget_at(const Budget *budget, double value)
{
    return budget->absolute + budget->relative * fabs(value - budget->origin);
}

#endif
