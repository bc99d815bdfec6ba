# What the search optimises, the limits that it keeps, and the advice that it gives.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"
request=(generate saturation-pressure --target cortex-m0 --temperature -20..50 -o pws.h)

for aim in speed size balanced; do
    expect 0 psychrogen "${request[@]}" --optimize $aim --json
    jq '.functions[0] | {cycles: .cycles.worst, flash}' out >$aim.json
done
jq -s . speed.json size.json balanced.json >all.json
json all.json '.[0].cycles < .[1].cycles and .[1].flash < .[0].flash'
# The search is a heuristic, so another aim may come upon a few bytes less.
json all.json 'map(.cycles * .flash) | .[2] <= 1.05 * min'

# follow OPTION VALUE: the limit is refused, the old file stays, and the limit advised is kept.
follow() {
    cp pws.h before.h
    expect 1 psychrogen "${request[@]}" "$1" "$2"
    cmp before.h pws.h
    advised=$(grep -oE -- "$1 [0-9]+ works" err | cut -d' ' -f2)
    expect 0 psychrogen "${request[@]}" "$1" "$advised"
    expect 0 psychrogen verify pws.h
}
follow --max-flash 40
follow --max-cycles 8

# The benchmark's design in 1024 bytes takes 77 cycles, so this limit needs no more flash than that.
expect 0 psychrogen generate dew-point --target cortex-m0 --max-error 0.03C --optimize size \
    --max-cycles 104 -o small.h --json
json out '.functions[0].flash <= 1024'

# Finer than a float can be computed: the budget advised works.
fine=(generate saturation-pressure --float --target cortex-m4f --temperature 0..30 -o fine.h)
expect 1 psychrogen "${fine[@]}" --max-error 0.0000061%
read -ra advice <<<"$(grep -oE -- '--max-error [^ ]+ works with --max-flash [0-9]+' err | sed 's/works with//')"
expect 0 psychrogen "${fine[@]}" "${advice[@]}"

# One end of one range is the cause: the range advised works.
wide=(generate saturation-temperature --target cortex-m0 --float --over auto --max-error 0.01C -o wide.h)
expect 1 psychrogen "${wide[@]}" --vapor-pressure 0.01..100000Pa
holds err "narrow one range: --vapor-pressure 0.1..100000Pa"
expect 0 psychrogen "${wide[@]}" --vapor-pressure 0.1..100000Pa

# Two bulbs, in floats, within a tight budget: the search ends, and with a design.
expect 0 psychrogen generate wet-bulb --target cortex-m4f --float --over auto --max-error 0.01C -o bulb.h

# A kernel that two functions have in common is stored once.
cat >both.ini <<'SPEC'
target = cortex-m0
optimize = size
output = both.h
[dew]
quantity = dew-point
[frost]
quantity = frost-point
SPEC
expect 0 psychrogen generate --spec both.ini --json
json out '.headers[0].flash < (.functions | map(.flash) | add)'

# A wet bulb can be proved monotone only at a fixed pressure.
expect 1 psychrogen generate wet-bulb --monotone
holds err "fix an input"
expect 0 psychrogen generate wet-bulb --monotone --temperature 0..40 --pressure 1000hPa
holds out "never falls as humidity grows"

# Release 0.1.0 advised these limits, and kept them. The first walks miss each by a little.
expect 0 psychrogen "${request[@]}" --max-error 0.083% --max-cycles 28
expect 0 psychrogen generate humidex --target cortex-m0 --max-flash 121 -o humidex.h
