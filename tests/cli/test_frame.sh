source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

expect 0 psychrogen --version
grep -qE '^psychrogen [0-9]+\.[0-9]+\.[0-9]+$' out || fail "no version in $(cat out)"
expect 2 psychrogen
holds err "give a command"
for command in generate verify explore check benchmark audit calc chart list; do
    expect 0 psychrogen "$command" --no-such-option --help
    holds out "Examples:"
    holds out "psychrogen $command"
done

expect 2 psychrogen genrate --json
holds err "did you mean 'generate'"
json out '.ok == false and .status == 2 and (.message | contains("generate"))'
expect 2 psychrogen generate $'\xff' --json
json out '.status == 2'

psychrogen list sensors >/dev/full 2>err && fail "a full disk went unnoticed"
holds err "No space left"

expect 0 psychrogen list quantities --json
json out '[.quantities[] | select(.generated)] | length == 27'
json out '.quantities[] | select(.name == "dew-point") | .inputs == ["temperature", "humidity"]'
expect 0 psychrogen list targets
for target in cortex-m0 cortex-m0plus cortex-m3 cortex-m4f avr attiny rv32imc rv32ec hexagon portable; do
    grep -q "^$target " out || fail "$target is not listed"
done
expect 0 psychrogen list sensors
holds out "uint16:175/65535C-45"
expect 0 psychrogen list references
holds out "hyland-wexler"
expect 0 psychrogen list formulas --json
json out '.formulas[] | select(.name == "vaisala-water-1") | .faulty == false'
json out 'any(.formulas[]; .faulty)'
expect 2 psychrogen list sensor
holds err "did you mean 'sensors'"
