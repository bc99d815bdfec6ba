source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

pws="saturation-pressure --temperature -20..50 --max-error 0.083%"
expect 0 psychrogen generate $pws --target cortex-m0 -o pws.h --json
mv out generated.json
expect 0 psychrogen verify pws.h --quick --json --plot error.svg
json out '.ok and (.functions[0] | .name == "psy_saturation_pressure" and .target == "cortex-m0"
    and .quantity == "saturation-pressure" and .ram == 0 and .flash > 50 and .stack >= 0
    and .error.method == "exhaustive" and .error.unit == "Pa" and .error.max_rel <= 0.00083
    and (.error.worst_input.temperature | . >= -20 and . <= 50)
    and .cycles.worst >= .cycles.mean and .cycles.mean > 10 and (.cycles.method | test("exact"))
    and .step_backward.temperature.largest == 0)'
json out "(.functions[0].error.max_abs / $(jq .functions[0].error.max_abs generated.json) - 1
    | fabs) < 1e-6"
holds error.svg budget

# Six programs are built. They share the board, all but _in_range share a harness, and one is weighed.
mkdir logging
printf '#!/bin/sh\necho "$@" >>"%s"\nexec "%s" "$@"\n' "$PWD/calls" \
    "$(command -v arm-none-eabi-gcc)" >logging/arm-none-eabi-gcc
chmod +x logging/arm-none-eabi-gcc
expect 0 env PATH="$PWD/logging:$PATH" psychrogen verify pws.h
holds out "in QEMU: all 7,001 inputs"
counts=$(for file in firmware.elf board.c harness.c alone.elf; do grep -cF $file calls; done | xargs)
[ "$counts" = "6 1 2 1" ] || fail "the counts are $counts: $(cat calls)"
[ "$(grep -e -flto calls | grep -c 'subject\.[co]')" = 2 ] || fail "no LTO: $(cat calls)"

# Other compilers and levels.
expect 0 psychrogen generate $pws --target avr --max-flash 400 --optimize speed -o avr.h
for level in -O0 -O2; do
    expect 0 psychrogen verify pws.h avr.h --quick --cflags=$level --json
    json out '.ok and (.functions | length) == 2'
    cp out "level$level.json"
done
json level-O0.json ".functions[0].cycles.worst > $(jq .functions[0].cycles.worst level-O2.json)"
expect 0 psychrogen verify pws.h --host-only --cc clang --cflags "-O0 -Wall" --json
json out '.functions[0] | .flash == null and .cycles.worst == null'
expect 3 psychrogen verify pws.h --host-only --cflags=--no-such-flag
expect 3 psychrogen verify pws.h --cc no-such-compiler
holds err no-such-compiler

# Missing tools, which --host-only does not need.
mkdir bin
for tool in cc as ld psychrogen; do ln -s "$(command -v $tool)" bin/; done
expect 3 env PATH="$PWD/bin" psychrogen verify avr.h
holds err gcc-avr
expect 0 env PATH="$PWD/bin" psychrogen verify avr.h --host-only
for tool in "$(dirname "$(command -v avr-gcc)")"/avr-*; do ln -s "$tool" bin/; done
expect 3 env PATH="$PWD/bin" psychrogen verify avr.h --json
holds err qemu-system-misc
json out '.ok == false'
rm bin/cc
expect 3 env PATH="$PWD/bin" psychrogen verify avr.h --host-only
holds err gcc

# Bad input.
expect 2 psychrogen verify
expect 2 psychrogen verify missing.h pws.h --host-only
holds err missing.h
holds out "saturation-pressure on cortex-m0: ok"
echo 'int x;' >plain.h
expect 2 psychrogen verify plain.h
iconv -t UTF-16 pws.h >wide.h
expect 2 psychrogen verify wide.h
holds err UTF-8
expect 2 psychrogen verify pws.h --plot error.gif

# A proved header is the same code after a formatter, a licence and Windows have been at it.
expect 0 psychrogen generate dew-point --sensor sht4x --temperature 10..30 --humidity 30..70 \
    --target avr -o raw.h
mkdir 'a "quoted" folder'
{
    printf '\xEF\xBB\xBF// Copyright\n'
    clang-format --style='{BasedOnStyle: GNU, ColumnLimit: 50}' raw.h
} | sed 's/$/\r/' >'a "quoted" folder/raw.h'
expect 0 psychrogen verify 'a "quoted" folder/raw.h' --quick --json --plot map.png
json out '.functions[0].error | .method == "proved" and .max_abs <= 0.05'
[ -s map.png ] || fail "no heat map"

# Several functions, their definitions in another file, blocks, and every input in QEMU.
mkdir include src
cat >room.ini <<'END'
target = cortex-m0
temperature = 20..20.2
block = yes
output = include/room.h
source = src/room.c

[room_dew_point]
quantity = dew-point

[room_frost_point]
quantity = frost-point
END
expect 0 psychrogen generate --spec room.ini
expect 0 psychrogen verify include/room.h --full --json --plot room.svg
json out '.headers[0].total_flash as $total | [.functions[].flash]
    | length == 2 and $total > max and $total <= add'
json out 'all(.functions[]; .cycles.per_sample > 10 and any(.checks[]; test("QEMU: all 207,921")))'
[ -s room-room_dew_point.svg ] || fail "no picture of each function"
rm src/room.c
expect 2 psychrogen verify include/room.h
holds err room.c

# Floats, which this core fuses.
expect 0 psychrogen generate $pws --float --target cortex-m4f -o float.h
for level in -O0 -Os -O2; do
    expect 0 psychrogen verify float.h --quick --cflags=$level --json
    json out '.functions[0].error | .method == "proved" and .max_rel <= 0.00083'
done

# In the cold the heat index is the temperature itself, and the stated error is 0.
expect 0 psychrogen generate heat-index --temperature -31..-30 -o exact.h
expect 0 psychrogen verify exact.h --host-only

# The report says what was proved, and how much of the machine code was run.
expect 0 psychrogen generate dew-point --target cortex-m0 --sensor sht4x --temperature 10..30 -o large.h
expect 0 psychrogen verify large.h
holds out "proved: the program that the record and the tables describe"
holds out "run in QEMU: the cortex-m0 machine code, for a sample: 1,0"
expect 0 psychrogen verify large.h --host-only
holds out "not run: the cortex-m0 machine code"
