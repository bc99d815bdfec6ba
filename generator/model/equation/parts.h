/*
 * An equation in a normal form. Constants are folded exactly, equal parts are one part, and the
 * terms of a sum or the factors of a product that are functions of the same thing stand together.
 */
#ifndef MODEL_EQUATION_PARTS_H
#define MODEL_EQUATION_PARTS_H

#include "model/equation/numbers.h"
#include "model/plan/plan.h"

/* The variants of a plan. They differ in how they write quotients, powers and logarithms. */
typedef enum {
    FORM_AS_WRITTEN,
    FORM_SPLIT,      /* (a b)^c is a^c b^c, ln(a b) is ln a + ln b, and a lone a^2 is a a */
    FORM_NORMALIZED, /* also, a logarithm over many octaves is an exponent and a mantissa */
    FORM_LOG_DOMAIN, /* also, a / b is exp(ln a - ln b), and a root near 0 is exp(c ln a) */
    FORM_COUNT
} EquationForm;

typedef struct Part Part;

/* scale part + shift. A constant has no part, and a scale of 0. */
typedef struct {
    const Part *part;
    Number scale;
    Number shift;
} Line;

typedef enum {
    PART_ARGUMENT,
    PART_SUM, /* its lines have no shift */
    PART_PRODUCT,
    PART_POWER,
    PART_EXP,
    PART_LOG,
    PART_FUNCTION,
    PART_DEW_POINT, /* of the logarithm of a vapour pressure */
    PART_GREATER,
    PART_LESSER,
    PART_SPLIT, /* a where one argument is below a threshold, otherwise b */
    PART_CHOICE /* a where c is negative, otherwise b */
} PartKind;

typedef struct {
    const char *name;
    const char *text; /* an expression in t; null where the language knows the name */
    bool is_positive;
    bool ends_at_one; /* it is defined from -1 to 1 */
} Function;

struct Part {
    PartKind kind;
    int count;
    const Line *operands;
    int argument;     /* of PART_ARGUMENT and PART_SPLIT */
    double threshold; /* a stored number */
    Number exponent;
    Function function;

    int index;        /* operands come first */
    unsigned depends; /* a bit for each argument */
    /* The part is a function of its core alone, and so can be one kernel on it. Arguments and glue
     * are their own cores. */
    const Part *core;
};

/* Starts with `plan` and `form`, and the rest 0. */
typedef struct {
    Plan *plan;
    EquationForm form;
    bool uses_form;           /* the parts differ from those of the form before */
    bool failed;              /* too many parts, or a constant that is not finite */
    Range stored[MAX_INPUTS]; /* the arguments of the branch that is being read */
    Numbers numbers;
    char *saturation[2]; /* of a built-in quantity: the formulas in its e and its es */
    int count;
    Part **all;
} Parts;

void parts_clear(Parts *parts);

/* The request's formula, or its quantity's equation. */
Line parts_read(Parts *parts);

/* parts.c: each of these folds constants. */

Line line_constant(Parts *parts, Number value);
Line line_whole(Parts *parts, int value);
Line line_of(Parts *parts, const Part *part);
Line line_scaled(Parts *parts, Line a, Number factor);
Line line_add(Parts *parts, Line a, Line b);
Line line_subtract(Parts *parts, Line a, Line b);
Line line_product(Parts *parts, Line a, Line b);
bool lines_equal(Line a, Line b);

/* Finds or adds the part. Unless it must be its own core, it takes its operands' common core. */
Line line_new(Parts *parts, Part part, bool is_own_core);

/* Whether the line is a sum or product that no single kernel can give. A product has no shift. */
bool line_is_glue(Line a, PartKind kind);

/* functions.c: these follow the form. */

/* Whether the form has the rule that came with `first`. Ask only where the rule would apply. */
bool follows_form(Parts *parts, EquationForm first);

Line line_multiply(Parts *parts, Line a, Line b);
Line line_power(Parts *parts, Line a, Number exponent);
Line line_exp(Parts *parts, Line a);
Line line_log(Parts *parts, Line a);
Line line_function(Parts *parts, Function function, Line a);

/* branches.c */

Line line_extreme(Parts *parts, PartKind kind, Line a, Line b);
Line line_choice(Parts *parts, Line test, Line below, Line above);

/* The stored numbers of a test's one argument at which `test < 0` changes, in rising order. */
enum { MAX_SWITCHES = 16 };
typedef struct {
    bool holds_at_first;
    int count;
    double at[MAX_SWITCHES];
} Switches;

Switches find_switches(Parts *parts, Line test, int argument);

/* parts_text.c. The caller frees each text. */

/*
 * The line as an expression in t, where `variable` stands for scale t + shift. In a total formula,
 * roots and arc sines keep their last value beyond the ends of their domains.
 */
char *line_formula(Line line, const Part *variable, Number scale, Number shift, bool is_total);

/* For a reader, with the names of the inputs. The line is not constant. */
char *line_words(const Plan *plan, Line line);

/* The value of an expression without variables. Takes over the text. */
Line line_evaluated(Parts *parts, char *text);

/* Null where it does not parse. */
struct Expression *parts_parse(const Parts *parts, const char *text);

#endif
