# Users' names and paths stay text, and nothing in a header clashes with what surrounds it.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"
strict=(-Wall -Wextra -Wpedantic -Wconversion -Wdouble-promotion -Wshadow -Wundef -Werror)
quick=(saturation-pressure --temperature 20..30 --max-error 1%)

# IAPWS gives 3169.9 Pa at 25 C.
near_3170_pa() {
    cat >main.c <<END
#include "$1"
int main(void) { return !($2(2500) > 313800 && $2(2500) < 320200 && $2_in_range(2500)); }
END
    gcc -std=c99 "${strict[@]}" main.c "${@:3}" -o main && ./main || fail "$2 is wrong"
}

# Names that m4 knows, that the templates define, and that the emitted code uses itself.
for name in dnl define m4_dnl t_add t_prefix count value temperature_centi_celsius; do
    expect 0 psychrogen generate "${quick[@]}" --name $name --block -o $name.h
    near_3170_pa $name.h $name
done

# Each name at file scope starts with the function's, so all of these share a translation unit.
for target in portable cortex-m0 cortex-m4f rv32ec avr xtensa; do
    name=on_${target//-/_}
    expect 0 psychrogen generate dew-point --temperature 10..30 --humidity 20..100 \
        --max-error 0.2C --temperature-format float:C --target $target --name $name -o $name.h
    echo "#include \"$name.h\"" | tee -a all.h >one.c
    gcc -c -fkeep-inline-functions one.c
    nm one.o | awk '{print $NF}' >names
    comm -13 <(echo '#include <stdint.h>' | gcc -E -dM - | sort) <(gcc -E -dM one.c | sort) |
        awk '{print $2}' >>names
    holds names "${name^^}_INVALID"
    ! grep -iv "^$name" names || fail "$name.h has foreign names"
done
cat >clash.c <<'END'
#define B0 0
#define B1 1
#define F(text) text
#define PI 3.14F
#define IDLE 0
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define Min(a, b) min(a, b)
#define Max(a, b) max(a, b)
#define abs(x) ((x) > 0 ? (x) : -(x))
#define round(x) ((long)(x))
#define bit(b) (1UL << (b))
#include "all.h"
#include "all.h"
END
expect 0 gcc -std=c99 "${strict[@]}" -fsyntax-only clash.c
expect 0 avr-gcc -mmcu=atmega328p -x c++ -std=c++11 "${strict[@]}" -fsyntax-only clash.c

# A formula's inputs may have the names of the AVR assembly's own variables.
expect 0 psychrogen generate --formula 'result + R22 - r24' --input result=0..900 --input R22=0..9 \
    --input r24=0..9 --result-format int16:1 --max-error 1 --target avr -o registers.h
holds registers.h '__asm__("r22")'
echo '#include "registers.h"' >registers.c
expect 0 avr-gcc -mmcu=atmega328p -std=c99 "${strict[@]}" -fsyntax-only registers.c

# A path is text too.
odd="it's «\$1», m4_dnl (x.h"
expect 0 psychrogen generate "${quick[@]}" --name pws -o "$odd" --source pws.c
near_3170_pa "$odd" pws pws.c
expect 2 psychrogen generate "${quick[@]}" -o 'a"b.h' --source refused.c
holds err "double quote"
[ ! -e refused.c ] || fail "a refused request left a file"

cat >twice.ini <<'END'
quantity = saturation-pressure
temperature = 20..30
[pws]
[pws_in_range]
END
expect 2 psychrogen generate --spec twice.ini
holds err pws_in_range

# The longest name makes lines too long, but none that belongs to a directive may be broken.
longest=$(printf 'n%.0s' {1..63})
echo '#include "longest.h"' >longest.c
for options in "xtensa --float" "avr --float" "cortex-m0" "cortex-m4f --optimize speed --block"; do
    # shellcheck disable=SC2086
    expect 0 psychrogen generate saturation-pressure --temperature 0..30 --target $options \
        --name "$longest" -o longest.h
    expect 0 gcc -std=c99 -pedantic-errors -fsyntax-only longest.c
done
