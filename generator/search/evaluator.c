#include "search/evaluator.h"

#include "backend/block.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

Evaluator *evaluator_new(const Survey *survey, Design *const earlier[], size_t earlier_count,
                         Criteria criteria)
{
    const Plan *plan = survey->plan;
    Evaluator *evaluator = allocate(1, sizeof *evaluator);
    evaluator->plan = plan;
    evaluator->survey = survey;
    evaluator->earlier = earlier;
    evaluator->earlier_count = earlier_count;
    evaluator->criteria = criteria;
    evaluator->totals = allocate(survey->count, sizeof *evaluator->totals);
    for (NodeId id = 0; id <= plan->result; id++) {
        if (node_has_kernel(&plan->nodes[id])) {
            evaluator->drafters[id] = drafter_new(survey->goals[id]);
            evaluator->kept[id] = allocate(KEPT_DRAFTS, sizeof(KeptDraft));
        }
    }
    return evaluator;
}

void evaluator_free(Evaluator *evaluator)
{
    for (NodeId id = 0; id < MAX_NODES; id++) {
        drafter_free(evaluator->drafters[id]);
        for (int i = 0; i < KEPT_DRAFTS && evaluator->kept[id] != NULL; i++) {
            free(evaluator->kept[id][i].table.coefficients);
        }
        free(evaluator->kept[id]);
    }
    free(evaluator->totals);
    free(evaluator);
}

bool evaluator_borrow(const Evaluator *evaluator, NodeId id, const KernelShape *shape,
                      KernelTable *table)
{
    const Node *node = &evaluator->plan->nodes[id];
    for (size_t i = 0; i < evaluator->earlier_count && node->tabulated == NULL; i++) {
        const DesignSource *earlier = evaluator->earlier[i]->source;
        for (NodeId other = 0; other <= earlier->plan->result; other++) {
            const KernelStage *kernel = &earlier->lowered.stages[other].kernel;
            if (node_has_kernel(&earlier->plan->nodes[other]) &&
                kernel_shapes_equal(shape, &kernel->shape) &&
                strcmp(node->formula, earlier->plan->nodes[other].formula) == 0) {
                *table = kernel_table_copy(shape, &kernel->table);
                return true;
            }
        }
    }
    return false;
}

static bool is_in_earlier(const Evaluator *evaluator, const Table *table)
{
    for (size_t i = 0; i < evaluator->earlier_count; i++) {
        const Program *function = &evaluator->earlier[i]->function;
        for (int k = 0; k < function->table_count; k++) {
            if (tables_equal(table, &function->tables[k])) {
                return true;
            }
        }
    }
    return false;
}

static int count_entries(const Program *program)
{
    int count = 0;
    for (int i = 0; i < program->table_count; i++) {
        count += program->tables[i].rows * program->tables[i].columns;
    }
    return count;
}

/* The AVR back end allocates registers for every instruction, and again after each spill. */
static long work_to_price(const Program *function, const Target *target)
{
    enum { ON_32_BITS = 3, ON_AVR = 12, INSTRUCTIONS_PER_SPILL = 8 };
    const long count = function->count;
    return count *
           (target->family == FAMILY_AVR ? ON_AVR + count / INSTRUCTIONS_PER_SPILL : ON_32_BITS);
}

Verdict evaluator_price(Evaluator *evaluator, const Lowered *lowered)
{
    const Target *target = evaluator->plan->request->target;
    Program *function = &evaluator->function;
    program_extract(function, &lowered->program, lowered->result);
    Verdict verdict = {.is_sound = true,
                       .cost = evaluator->criteria.prices_blocks
                                   ? paired_block_cost(function, target)
                                   : program_cost(function, target)};
    for (int i = 0; i < function->table_count; i++) {
        if (function->tables[i].rows > 1 && is_in_earlier(evaluator, &function->tables[i])) {
            verdict.shared_flash += table_flash(&function->tables[i], target);
        }
    }
    verdict.idle_entries = count_entries(&lowered->program) - count_entries(function);
    evaluator->work += work_to_price(function, target);
    program_clear(function);
    return verdict;
}
