/* The steps as the text of an extended asm statement, with the variables that it works on. */
#include "backend/avr/avr.h"
#include "backend/avr/code.h"
#include "support/text.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

enum { COMMENT_COLUMN = 40, LINE_LIMIT = 80 };

typedef struct {
    const Code *code;
    const Program *program;
    const AvrNames *names;
    int label_numbers[MAX_LABELS];  /* 0 where nothing jumps there */
    int table_operands[MAX_TABLES]; /* from 1; 0 where it is not read */
    int table_count;
    bool multiplies;
    bool written[MAX_INSTRUCTIONS]; /* some step so far came from it */
    const char *stage;
    Value origin;
    Text text;
} Printer;

static void survey_steps(Printer *printer)
{
    const Code *code = printer->code;
    bool reached[MAX_LABELS] = {false};
    for (int i = 0; i < code->count; i++) {
        const AvrStep *step = &code->steps[i];
        printer->multiplies |= step->opcode == AVR_MUL;
        if (step_has(step, JUMPS)) {
            reached[step->source] = true;
        } else if (step->opcode == AVR_SUBI_TABLE && printer->table_operands[step->table] == 0) {
            printer->table_operands[step->table] = ++printer->table_count;
        }
    }
    int number = 0;
    for (int i = 0; i < code->count; i++) {
        if (code->steps[i].opcode == AVR_LABEL && reached[code->steps[i].source]) {
            printer->label_numbers[code->steps[i].source] = ++number;
        }
    }
}

static void add_operands(Printer *printer, const AvrStep *step, bool backward)
{
    Text *text = &printer->text;
    if (step_has(step, JUMPS)) {
        text_add(text, "%d%c", printer->label_numbers[step->source], backward ? 'b' : 'f');
        return;
    }
    if (step->opcode == AVR_STD) {
        text_add(text, "Y+%d, ", step->source);
    }
    text_add(text, "r%d", step->target);
    if (step_has(step, READS_SOURCE) || step->opcode == AVR_FILL) {
        text_add(text, ", r%d", step->opcode == AVR_FILL ? step->target : step->source);
    } else if (step_has(step, IMMEDIATE)) {
        text_add(text, step->source < 10 ? ", %d" : ", 0x%02X", step->source);
    } else if (step->opcode == AVR_LDD) {
        text_add(text, ", Y+%d", step->source);
    } else if (step_has(step, READS_Z)) {
        text_add(text, step->opcode == AVR_LPM ? ", Z" : ", Z+");
    } else if (step->opcode == AVR_SUBI_TABLE || step->opcode == AVR_SBCI_TABLE) {
        text_add(text, ", %s(-(%%[table%d]", step->opcode == AVR_SUBI_TABLE ? "lo8" : "hi8",
                 printer->table_operands[step->table]);
        text_add(text, step->source != 0 ? "+%d))" : "))", step->source);
    }
}

static const char *const operation_words[OP_COUNT] = {
    [OP_LOAD] = "load",
    [OP_ADD] = "add",
    [OP_SUBTRACT] = "subtract",
    [OP_MULTIPLY] = "multiply",
    [OP_MINIMUM] = "take the lesser",
    [OP_MAXIMUM] = "take the greater",
    [OP_CLAMP] = "clamp",
    [OP_SELECT] = "choose",
    [OP_SHIFT_LEFT] = "shift left",
    [OP_SHIFT_RIGHT] = "shift right",
    [OP_LOW_BITS] = "mask",
    [OP_NORMALIZE] = "find the top bit",
    [OP_OCTAVE] = "find the top bit",
    [OP_TRIAL] = "try the next bit",
    [OP_FOUND] = "keep or drop the bit",
    [OP_FLOAT_TO_FIXED] = "to fixed point",
    [OP_FIXED_TO_FLOAT] = "to float",
    [OP_FLOAT_ORDER] = "to an ordered integer",
};

/* The stage of a value, or of the next that has one. */
static const char *stage_of(const Program *program, Value value)
{
    if (value == NO_VALUE) {
        return "arguments";
    }
    while (value < program->count && program->instructions[value].stage == NULL) {
        value++;
    }
    return value < program->count ? program->instructions[value].stage : "result";
}

static void add_heading(Printer *printer, Value origin)
{
    const bool is_value = origin != NO_VALUE && origin < printer->program->count;
    const char *heading = is_value ? printer->names->headings[origin] : NULL;
    const char *stage = heading != NULL ? heading : stage_of(printer->program, origin);
    if (printer->stage == NULL || strcmp(stage, printer->stage) != 0) {
        text_add(&printer->text, "        /* %s */\n", stage);
        printer->stage = stage;
    }
}

static bool is_unwritten_product(const Printer *printer, Value value)
{
    return printer->program->instructions[value].operation == OP_MULTIPLY &&
           !printer->written[value];
}

static const char *words_for(const Printer *printer, const Instruction *instruction)
{
    const Operation operation = instruction->operation;
    if ((operation == OP_ADD || operation == OP_SUBTRACT) &&
        (is_unwritten_product(printer, instruction->a) ||
         is_unwritten_product(printer, instruction->b))) {
        return operation == OP_ADD ? "multiply and add" : "multiply and subtract";
    }
    return operation_words[operation];
}

static void add_comment(Printer *printer, const AvrStep *step, size_t line_start)
{
    const bool is_new = step->origin != printer->origin;
    printer->origin = step->origin;
    if (!is_new || step->origin == NO_VALUE || step->origin == printer->program->count) {
        return;
    }
    printer->written[step->origin] = true;
    const Instruction *instruction = &printer->program->instructions[step->origin];
    const char *words = words_for(printer, instruction);
    if (words != NULL) {
        const int length = (int)(printer->text.length - line_start);
        text_add(&printer->text, "%*s/* %s%s%s */",
                 length < COMMENT_COLUMN ? COMMENT_COLUMN - length : 1, "",
                 instruction->role != NULL ? instruction->role : "",
                 instruction->role != NULL ? ": " : "", words);
    }
}

static char *print_instructions(Printer *printer)
{
    const Code *code = printer->code;
    Text *text = &printer->text;
    bool passed[MAX_LABELS] = {false};

    for (int i = 0; i < code->count; i++) {
        const AvrStep *step = &code->steps[i];
        if (step->opcode == AVR_LABEL) {
            passed[step->source] = true;
            if (printer->label_numbers[step->source] != 0) {
                text_add(text, "        \"%d:\\n\"\n", printer->label_numbers[step->source]);
            }
            continue;
        }
        add_heading(printer, step->origin);
        const size_t line_start = text->length;
        text_add(text, "        \"    %-4s ", avr_opcodes[step->opcode].mnemonic);
        add_operands(printer, step, step_has(step, JUMPS) && passed[step->source]);
        text_add(text, "\\n\"");
        add_comment(printer, step, line_start);
        text_add(text, "\n");
    }

    if (text->length == 0) {
        text_add(text, "        \"\"\n");
    }
    return text_take(text);
}

/* Adds to one of the statement's three lists, and wraps its lines. */
static void add_item(Text *list, char *item)
{
    if (list->length == 0) {
        text_add(list, "        : %s", item);
    } else {
        const char *line_break = strrchr(list->data, '\n');
        const size_t length = line_break != NULL ? strlen(line_break) : list->length;
        const bool fits = length + strlen(item) + 3 <= LINE_LIMIT;
        text_add(list, fits ? ", %s" : ",\n          %s", item);
    }
    free(item);
}

typedef struct {
    Text variables;
    Text outputs;
    Text inputs;
    Text clobbers;
} Bindings;

bool avr_may_declare(const char *name)
{
    return strcmp(name, "result") == 0 || fnmatch("r[12][0-9]", name, 0) == 0 ||
           fnmatch("spent[12][0-9]", name, 0) == 0;
}

/* The compiler must learn of every register that changes, and none may be named twice. */
static void bind_argument(const Printer *printer, int argument, Bindings *bindings)
{
    const NumberType type = printer->program->argument_types[argument];
    const Byte first = avr_argument_register(printer->program, argument);
    const uint32_t own = register_set(first, type);
    const uint32_t changed = own & printer->code->written & ~printer->code->live_out;
    text_add(&bindings->variables, "    register %s r%d __asm__(\"r%d\") = %s;\n",
             number_types[type].c_name, first, first, printer->names->arguments[argument]);
    if (changed != 0 && (own & printer->code->live_out) == 0) {
        add_item(&bindings->outputs, text_format("\"+r\"(r%d)", first));
        return;
    }
    add_item(&bindings->inputs, text_format("\"r\"(r%d)", first));
    for (Byte real = first; real < FIRST_VIRTUAL; real++) {
        if ((changed >> real & 1) != 0) {
            text_add(&bindings->variables, "    register uint8_t spent%d __asm__(\"r%d\");\n", real,
                     real);
            add_item(&bindings->outputs, text_format("\"=r\"(spent%d)", real));
        }
    }
}

/*
 * Once the function is inlined, GCC may put off computing an argument until its only use. A
 * division is a library call, which would then overwrite the registers that are bound already. This
 * statement is an earlier use of every argument.
 */
static void add_argument_barrier(const Printer *printer, Text *text)
{
    const int count = printer->program->argument_count;
    text_add(
        text,
        "    /* Emits no code. The caller's arithmetic must end before registers are bound. */\n"
        "    __asm__ __volatile__(\"\" : :");
    for (int argument = 0; argument < count; argument++) {
        text_add(text, "%s \"r\"(%s)", argument > 0 ? ",\n                               " : "",
                 printer->names->arguments[argument]);
    }
    text_add(text, ");\n");
}

static void print_bindings(const Printer *printer, AvrAssembly *assembly)
{
    const Program *program = printer->program;
    Bindings bindings = {0};
    uint32_t clobbered =
        printer->code->written & ~(printer->code->live_in | printer->code->live_out);
    add_argument_barrier(printer, &bindings.variables);
    add_item(&bindings.outputs, text_format("\"=r\"(result)"));
    for (int argument = 0; argument < program->argument_count; argument++) {
        bind_argument(printer, argument, &bindings);
    }
    text_add(&bindings.variables, "    register %s result __asm__(\"r%d\");\n",
             number_types[program->result_type].c_name, avr_result_register(program));
    for (int table = 0; table < program->table_count; table++) {
        if (printer->table_operands[table] != 0) {
            add_item(&bindings.inputs,
                     text_format("[table%d] \"i\"(%s)", printer->table_operands[table],
                                 printer->names->tables[table]));
        }
    }
    for (Byte real = PRODUCT_HIGH + 1; real < FIRST_VIRTUAL; real++) {
        if ((clobbered >> real & 1) != 0) {
            add_item(&bindings.clobbers, text_format("\"r%d\"", real));
        }
    }
    add_item(&bindings.clobbers, text_format("\"cc\""));
    assembly->variables = text_take(&bindings.variables);
    assembly->operands = text_format(
        "%s\n%s\n%s\n", bindings.outputs.data,
        bindings.inputs.data != NULL ? bindings.inputs.data : "        :", bindings.clobbers.data);
    text_free(&bindings.outputs);
    text_free(&bindings.inputs);
    text_free(&bindings.clobbers);
}

bool avr_assembly(const Program *program, const Target *target, const AvrNames *names,
                  AvrAssembly *assembly)
{
    Code code;
    if (!avr_compile(&code, program, target)) {
        return false;
    }
    Printer printer = {.code = &code, .program = program, .names = names, .origin = NO_VALUE};
    survey_steps(&printer);
    assembly->instructions = print_instructions(&printer);
    print_bindings(&printer, assembly);
    assembly->multiplies = printer.multiplies;
    return true;
}

void avr_assembly_free(AvrAssembly *assembly)
{
    free(assembly->variables);
    free(assembly->instructions);
    free(assembly->operands);
}
