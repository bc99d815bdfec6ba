NAME_block, and its work on pairs of samples. generator/backend/routine/pairs.def lists the steps.

Name, buffers, result type, results, count, body, and the function for a pair.
m4_define(«t_block», «$7m4_dnl
t_routine(«Does the same for each sample in the buffers.»,
          «void $1_block($2, $3 *$4, uint32_t $5)», «$6»)»)

Name, samples, results, count, index, and the loop over pairs.
m4_define(«t_block_body», «$6m4_dnl
    for (uint32_t $5 = 0U; $5 < $4; $5++) {
        $3[$5] = $1($2);
    }
»)

Each gets an argument's type and name, and an index.
m4_define(«t_buffer», «const $1 *$2»)
m4_define(«t_sample», «$2[$3]»)
m4_define(«t_name», «$2»)
m4_define(«t_from», «&$2[$3]»)

Each turns a family's pairs on. It comes before the read macro gets its default.
m4_define(«t_arm_switch», «m4_dnl
/* Blocks take two samples at a time if the core can, and the tables are read in the usual way. */
#if defined(__GNUC__) && defined(__thumb2__) && defined(__ARM_FEATURE_SIMD32) && \
    defined(__ARM_FEATURE_UNALIGNED) && !defined(__ARM_BIG_ENDIAN) && !defined(t_PREFIX()_READ)
#define t_PREFIX()_ARM_PAIRS
#endif

»)

m4_define(«t_hexagon_switch», «m4_dnl
/* Blocks take several samples at a time if the compiler has the core's vector instructions. */
#if defined(__clang__) && defined(__hexagon__)
#define t_PREFIX()_HEXAGON_PAIRS
#endif

»)

The switch, name, buffers, result type, results and body.
m4_define(«t_pair_function», «m4_dnl
#ifdef t_PREFIX()_$1
/* The same results for two samples. */
t_PREFIX()_HELPER void $2($3, $4 *$5)
{
$6}
#endif

»)

Both loops get the function for a pair, the buffers, the results, the count, the advances of all
buffers, the buffers of a second pair, the names of a variable and an array, and the results' type.

The pins stop GCC from counting with a further register.
m4_define(«t_arm_loop», «m4_dnl
#ifdef t_PREFIX()_ARM_PAIRS
    if ($4 >= 2U) {
        const $9 *const $7 = $3 + ($4 & ~1U);
        do {
            $1($2, $3);
$5m4_dnl
        } while ($3 != $7);
    }
    $4 %= 2U;
#endif
»)

m4_define(«t_arm_advance», «m4_dnl
    $1 += 2;
    t_PREFIX()_PIN($1);
»)

m4_define(«t_hexagon_loop», «m4_dnl
#ifdef t_PREFIX()_HEXAGON_PAIRS
    for (uint32_t $7 = $4 / 4U; $7 != 0U; $7--) {
        /* Storing comes last, so that the compiler can overlap the two pairs. */
        $9 $8[4];
        $1($2, $8);
        $1($6, &$8[2]);
        $3[0] = $8[0];
        $3[1] = $8[1];
        $3[2] = $8[2];
        $3[3] = $8[3];
$5m4_dnl
    }
    $4 %= 4U;
#pragma clang loop unroll(disable)
#endif
»)

m4_define(«t_hexagon_advance», «m4_dnl
    $1 += 4;
»)

m4_define(«t_pair_sample», «$1[$2]»)

m4_define(«t_pair_store_each», «m4_dnl
    $3[0] = $1;
    $3[1] = $2;
»)

Arm: a pair is two halfwords in a uint32_t, with the first sample's in the low half.

m4_define(«t_arm_helpers», «m4_dnl
#ifdef t_PREFIX()_ARM_PAIRS
/* A pair is one 16-bit value of two samples. In memory it need not be aligned to a word. */
typedef uint32_t __attribute__((__may_alias__, __aligned__(2))) t_prefix()_pair_in_memory;

$1#endif

»)

m4_define(«t_pair_load», «t_prefix()_pair_load($1)»)
m4_define(«t_pair_entries», «t_prefix()_pair_load(&$2[$1])»)
m4_define(«t_pair_twice», «t_prefix()_pair_twice($1)»)
m4_define(«t_pair_pkhbt», «t_prefix()_pair_pkhbt($1, $2)»)
m4_define(«t_pair_uadd16», «t_prefix()_pair_uadd16($1, $2)»)
m4_define(«t_pair_usub16», «t_prefix()_pair_usub16($1, $2)»)
m4_define(«t_pair_qsub16», «t_prefix()_pair_qsub16($1, $2)»)
m4_define(«t_pair_uqsub16», «t_prefix()_pair_uqsub16($1, $2)»)
m4_define(«t_pair_usat16», «t_prefix()_pair_usat16($1)»)
m4_define(«t_pair_if_below», «t_prefix()_pair_if_below($1, $2, $3, $4)»)
m4_define(«t_pair_if_less», «t_prefix()_pair_if_less($1, $2, $3, $4)»)
m4_define(«t_pair_low_half», «(int32_t)($1 & 0xFFFFU)»)
m4_define(«t_pair_high_half», «(int32_t)($1 >> 16)»)
m4_define(«t_pair_signed_low_half», «(int32_t)(int16_t)$1»)
m4_define(«t_pair_signed_high_half», «((int32_t)$1 >> 16)»)

m4_define(«t_pair_store», «m4_dnl
    t_prefix()_pair_store($2, $1);
»)

m4_define(«t_define_load», «m4_dnl
t_PREFIX()_HELPER uint32_t t_prefix()_pair_load(const void *first)
{
    return *(const t_prefix()_pair_in_memory *)first;
}

»)

m4_define(«t_define_store», «m4_dnl
t_PREFIX()_HELPER void t_prefix()_pair_store(void *first, uint32_t pair)
{
    *(t_prefix()_pair_in_memory *)first = pair;
}

»)

m4_define(«t_define_twice», «m4_dnl
t_PREFIX()_HELPER uint32_t t_prefix()_pair_twice(int32_t value)
{
    return ((uint32_t)value & 0xFFFFU) * 0x10001U;
}

»)

Comment, name, parameters, instructions, and what follows the result in the asm statement.
m4_define(«t_pair_helper», «m4_dnl
/* $1 */
t_PREFIX()_HELPER uint32_t t_prefix()_pair_$2($3)
{
    uint32_t result;
    __asm__("$4" : $5);
    return result;
}

»)

m4_define(«t_pair_binary», «t_pair_helper(«$1», «$2», «uint32_t a, uint32_t b», «$2 %0, %1, %2»,
    «"=r"(result) : "r"(a), "r"(b)$3»)»)

m4_define(«t_pair_choice», «t_pair_helper(«In each half, (a < b) ? c : d for $1 numbers.», «$2»,
    «uint32_t a, uint32_t b, uint32_t c, uint32_t d», «$3 %0, %1, %2\n\tsel %0, %4, %3»,
    «"=&r"(result) : "r"(a), "r"(b), "r"(c), "r"(d) : "cc"»)»)

m4_define(«t_define_pkhbt», «t_pair_helper(«The pair of a and b.», pkhbt, «int32_t a, int32_t b»,
    «pkhbt %0, %1, %2, lsl #16», «"=r"(result) : "r"(a), "r"(b)»)»)
m4_define(«t_define_usat16», «t_pair_helper(«In each half, the signed a, or 0 if that is more.»,
    usat16, «uint32_t a», «usat16 %0, #15, %1», «"=r"(result) : "r"(a)»)»)
m4_define(«t_define_uadd16», «t_pair_binary(«In each half, a + b.», uadd16, « : "cc"»)»)
m4_define(«t_define_usub16», «t_pair_binary(«In each half, a - b.», usub16, « : "cc"»)»)
m4_define(«t_define_qsub16», «t_pair_binary(«In each half, a - b held within int16_t.», qsub16)»)
m4_define(«t_define_uqsub16», «t_pair_binary(«In each half, a - b held within uint16_t.», uqsub16)»)
m4_define(«t_define_if_below», «t_pair_choice(unsigned, if_below, usub16)»)
m4_define(«t_define_if_less», «t_pair_choice(signed, if_less, ssub16)»)

Hexagon: a pair is two words in an int64_t, with the first sample's in the low word.

m4_define(«t_hexagon_helpers», «m4_dnl
#ifdef t_PREFIX()_HEXAGON_PAIRS
/*
 * An int64_t holds a value of two samples, and these instructions work on each of its words. The
 * products, M2_mm..., are a b / 2^16 rounded down, where b is the low half of a word.
 */
#define t_PREFIX()_VECTOR(instruction) __builtin_HEXAGON_##instruction
#define t_PREFIX()_PAIR(first, second) __builtin_HEXAGON_A2_combinew(second, first)

/* Emits no code. It keeps a value out of the loop, where clang would make it anew each time. */
#define t_PREFIX()_KEEP(value) __asm__("" : "+r"(value))

t_PREFIX()_HELPER int64_t t_prefix()_pair_constant(int32_t value)
{
    int64_t pair = t_PREFIX()_PAIR(value, value);
    if ((value < -128) || (value > 127)) {
        t_PREFIX()_KEEP(pair); /* no single instruction makes it */
    }
    return pair;
}
#endif

»)

m4_define(«t_vector», «t_PREFIX()_VECTOR($1)»)
m4_define(«t_pair_constant», «t_prefix()_pair_constant($1)»)
m4_define(«t_pair_combine», «t_PREFIX()_PAIR($1, $2)»)
m4_define(«t_pair_low_word», «(int32_t)$1»)
m4_define(«t_pair_high_word», «(int32_t)($1 >> 32)»)
m4_define(«t_pair_add», «t_vector(A2_vaddw)($1, $2)»)
m4_define(«t_pair_subtract», «t_vector(A2_vsubw)($1, $2)»)
m4_define(«t_pair_shift_left», «t_vector(S2_asl_i_vw)($1, $2)»)
m4_define(«t_pair_shift_right», «t_vector(S2_asr_i_vw)($1, $2)»)
m4_define(«t_pair_minimum», «t_vector(A2_vminw)($1, $2)»)
m4_define(«t_pair_maximum», «t_vector(A2_vmaxw)($1, $2)»)
m4_define(«t_pair_select», «t_vector(C2_vmux)(t_vector(A2_vcmpwgt)($2, $1), $3, $4)»)
m4_define(«t_pair_scale», «t_vector(M2_mmpyul_s0)($1, $2)»)
m4_define(«t_pair_scale_signed», «t_vector(M2_mmpyl_s0)($1, $2)»)
m4_define(«t_pair_scale_add», «t_vector(M2_mmaculs_s0)($1, $2, $3)»)
m4_define(«t_pair_scale_signed_add», «t_vector(M2_mmacls_s0)($1, $2, $3)»)

The pointer, the row, the entry's type and the value's.
m4_define(«t_pair_entry», «m4_ifelse(«$3», «$4», «», «($4)»)t_read(«$3», «$1[$2]»)»)

An entry's type, the pointer, the table and its first row.
m4_define(«t_pair_table», «m4_dnl
    const $1 *$2 = &$3[$4];
    t_PREFIX()_KEEP($2);
»)
