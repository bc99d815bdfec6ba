/* One audit: a subject from the command line or the catalogue, and all that is found out about it.
 */
#ifndef COMMANDS_AUDIT_AUDIT_H
#define COMMANDS_AUDIT_AUDIT_H

#include "commands/audit/function.h"
#include "commands/audit/lookup.h"
#include "commands/audit/refit.h"
#include "support/progress.h"

#include <jansson.h>

typedef enum {
    SUBJECT_FORMULA,
    SUBJECT_REFIT,
    SUBJECT_REFERENCE,
    SUBJECT_TABLE,
    SUBJECT_FUNCTION
} SubjectKind;

typedef enum { VERDICT_HOLDS, VERDICT_AS_ROUNDED, VERDICT_FAILS, VERDICT_COUNT } ClaimVerdict;

extern const char *const verdict_words[VERDICT_COUNT];

typedef struct {
    const char *text; /* null where nothing is claimed */
    ClaimVerdict verdict;
    Findings findings; /* over the claim's own range and reference, with the claim as the budget */
} Claim;

/* What a saturation formula's error does to a dew point in its range, in K. */
typedef struct {
    bool known;
    double from_pressure; /* when it is inverted at the true vapour pressure */
    double at;            /* the dew point at which that is worst */
    double from_humidity; /* when it also gives that pressure, from t and 1..100 %RH */
} DewPointEffect;

typedef struct {
    SubjectKind kind;
    char *name;
    char *definition;       /* the expression, or null */
    const Formula *formula; /* of the catalogue, or null */
    Options options;        /* the user's, and the subject's defaults for the rest */
    Scope scope;
    AuditSubject subject;
    Lookup table;
    Strings notes;

    Findings findings;
    Findings against_iapws; /* its sweep is empty where iapws is the reference anyway */
    Claim claim;
    DewPointEffect dew_point;
    EntryReview entries;
    char *hint; /* on units, or null */
    ReadingCheck reading;
    CostComparison comparison;
    Magnus refit;
    Findings refit_findings; /* its sweep is empty without --refit */
} Audit;

/* The catalogue, and the options' names, must outlive the audit. Null on failure. */
Audit *audit_open(const Catalogue *catalogue, const Options *options, Failure *failure);
Audit *audit_open_formula(const Formula *formula, const Options *options, Failure *failure);
void audit_free(Audit *audit);

/* Finds out everything. `progress`, which may be null, hears of the search for a replacement. */
bool audit_run(Audit *audit, ShowActivity progress, Failure *failure);

/* False, with STATUS_MISSED, where the subject has a singularity or misses a --max-error, or
 * --output is not written. */
bool audit_passes(const Audit *audit, Failure *failure);

/* The caller frees it. */
char *audit_text(const Audit *audit);

json_t *audit_json(const Audit *audit);
json_t *findings_json(const Findings *findings);
json_t *claim_json(const Claim *claim);

/* The lines on a function's formats; and on its cost and its replacement. */
void add_function_lines(Text *text, const Audit *audit);
void add_comparison_lines(Text *text, const Audit *audit);

/* The parts of audit_run. */
bool claim_judge(Audit *audit, Failure *failure);
DewPointEffect dew_point_effect(const Findings *findings);

#endif
