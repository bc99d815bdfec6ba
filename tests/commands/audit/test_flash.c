/*
 * A replacement gets the flash that the search advises. A request that really outgrows the usual
 * limit takes many seconds, so the linker puts a search in between that refuses less than NEEDED.
 */
#include "commands/audit/audit.h"
#include "helpers/testing.h"
#include "search/search.h"
#include "support/files.h"

#include <stdlib.h>
#include <string.h>

enum { NEEDED = 3000 };

Design *real_search(const Request *request, const SearchOptions *options,
                    Failure *failure) __asm__("__real_design_search");
Design *demanding_search(const Request *request, const SearchOptions *options,
                         Failure *failure) __asm__("__wrap_design_search");

Design *demanding_search(const Request *request, const SearchOptions *options, Failure *failure)
{
    if (request->max_flash >= NEEDED) {
        return real_search(request, options, failure);
    }
    failure_set(failure, STATUS_MISSED, "nothing fits");
    failure->advised_flash = NEEDED;
    return NULL;
}

/* The text of the replacement's command, or else of the refusal. */
static char *outcome_with(const char *max_flash)
{
    static const char source[] = "long pressure(int t) { return 2339 + (t - 2000) * 3 / 2; }\n";
    Failure failure;
    char *scratch = scratch_new(&failure);
    assert_true(scratch_write(scratch, "line.c", source, strlen(source), &failure));
    char *path = text_format("%s/line.c", scratch);
    Options options = {0};
    options_set(&options, "source", path, 0);
    options_set(&options, "function", "pressure", 0);
    options_set(&options, "temperature", "20..21", 0);
    options_set(&options, "result-format", "int32:1Pa", 0);
    options_set(&options, "max-error", "1Pa", 0);
    options_set(&options, "target", "rv32imc", 0);
    if (max_flash != NULL) {
        options_set(&options, "max-flash", max_flash, 0);
    }
    Audit *audit = audit_open(NULL, &options, &failure);
    assert_non_null(audit);
    assert_true(audit_run(audit, NULL, &failure));
    const CostComparison *comparison = &audit->comparison;
    char *outcome = text_format("%s", comparison->command != NULL ? comparison->command
                                                                  : comparison->refusal.message);
    audit_free(audit);
    options_clear(&options);
    free(path);
    scratch_free(scratch);
    return outcome;
}

static void the_advised_flash_is_taken(void **state)
{
    (void)state;
    char *outcome = outcome_with(NULL);
    assert_non_null(strstr(outcome, "--max-flash 3000"));
    free(outcome);
}

static void the_users_limit_is_kept(void **state)
{
    (void)state;
    char *outcome = outcome_with("2048");
    assert_non_null(strstr(outcome, "nothing fits"));
    free(outcome);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_advised_flash_is_taken),
                                       cmocka_unit_test(the_users_limit_is_kept)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
