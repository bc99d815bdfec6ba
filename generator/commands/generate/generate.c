#include "commands/generate/generate.h"

#include "backend/cost.h"
#include "search/search.h"
#include "support/memory.h"
#include "support/paths.h"
#include "support/text.h"

#include <stdlib.h>

static bool emit_designs(const Spec *spec, Design *const designs[], Emitted *text, Failure *failure)
{
    char *header_name = spec->source ? path_from(spec->source, spec->output) : NULL;
    char *source_name = spec->source ? path_from(spec->output, spec->source) : NULL;
    const HeaderPlan plan = {.count = spec->count,
                             .requests = spec->requests,
                             .designs = designs,
                             .prefix = spec->prefix,
                             .header_name = header_name,
                             .source_name = source_name};
    bool ok = emit_header(&plan, text, failure);
    free(source_name);
    free(header_name);
    return ok;
}

static bool holds_table(const Design *design, const Table *table)
{
    for (int i = 0; i < design->function.table_count; i++) {
        if (tables_equal(&design->function.tables[i], table)) {
            return true;
        }
    }
    return false;
}

/* What the function adds to the header's total: a table that it shares counts once. */
static int added_flash(Design *const designs[], size_t index, const Target *target)
{
    const Program *function = &designs[index]->function;
    int flash = program_cost(function, target).flash;
    for (int i = 0; i < function->table_count; i++) {
        bool shared = false;
        for (size_t earlier = 0; earlier < index && !shared; earlier++) {
            shared = holds_table(designs[earlier], &function->tables[i]);
        }
        flash -= shared ? table_flash(&function->tables[i], target) : 0;
    }
    return flash;
}

bool generate_header(const Spec *spec, ShowActivity progress, Generated *generated,
                     Failure *failure)
{
    *generated = (Generated){0};
    Design **designs = allocate(spec->count, sizeof(Design *));
    size_t found = 0;
    for (; found < spec->count; found++) {
        const Request *request = &spec->requests[found];
        designs[found] =
            design_search(request, &(SearchOptions){designs, found, progress}, failure);
        if (!designs[found]) {
            if (spec->count > 1) {
                failure_prefix(failure, "%s: ", request->name);
            }
            break;
        }
    }
    bool ok = found == spec->count && emit_designs(spec, designs, &generated->text, failure);
    for (size_t i = 0; ok && i < found; i++) {
        report_add_design(&generated->report, &spec->requests[i], designs[i]);
        generated->report.total_flash += added_flash(designs, i, spec->requests[i].target);
    }
    if (ok && spec->output) {
        generated->report.path = text_format("%s", spec->output);
    }
    while (found-- > 0) {
        design_free(designs[found]);
    }
    free((void *)designs);
    return ok;
}

void generated_clear(Generated *generated)
{
    free(generated->text.header);
    free(generated->text.source);
    report_clear(&generated->report);
}
