source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

expect 0 psychrogen list formulas --json
names=$(jq -c '[.formulas[].name] | sort' out)
expect 0 psychrogen audit --all --json
json out "([.formulas[].name] | sort) == $names"
json out '[.formulas[] | select(.rank)] | group_by(.ranked_among) |
          all(.[]; (map(.ranked_error.ranges) | unique | length) == 1 and
                   (sort_by(.rank) | (map(.ranked_error.max_abs) | . == sort) or
                                     (map(.ranked_error.max_rel) | . == sort and .[0] != null)))'

json out 'all(.formulas[] | select(.rank); .ranked_error.max_abs > 0)'
json out '.formulas[] | select(.name == "iapws-water") | .rank == null'

# A slip in copying a sound formula into the catalogue would show as a larger error.
json out 'all(.formulas[] | select(.quantity == "saturation-pressure" and .rank and (.faulty | not));
              .ranked_error.max_rel < 0.02 or (.name | IN("honeywell-table", "ice-from-water")))'
json out 'all(.formulas[] | select(.name | test("^[a-z]+-(absolute-humidity|mixing-ratio|specific-humidity)$"));
              .error.max_rel < 0.0004 or .name == "padfield-mixing-ratio")'
json out 'all(.formulas[] | select(.quantity == "enthalpy"); .error.max_abs < 0.6)'

# Each plot starts gnuplot, so the usual run draws one quantity's.
some=(--quantity enthalpy)
! is_thorough || some=()
expect 0 psychrogen audit --all "${some[@]}" --html page.html --json
count=$(jq '.formulas | length' out)
[ "$(grep -c '<details id=' page.html)" = "$count" ] || fail 'the page lacks a formula'
[ "$(grep -c 'src="data:image/svg' page.html)" -ge "$count" ] || fail 'the page lacks a plot'
! grep -qE '(src|href)="[^#d]|<script|<link' page.html || fail 'the page needs another file'
holds page.html 'if(t &#60; 0'

expect 0 psychrogen audit --all --quantity absolute-humidity
holds out '|  6 | faulty-absolute-humidity-undivided'
expect 0 psychrogen audit --all --quantity dew-point --reference murphy-koop
holds err 'vaisala-water-6-dew-point is left out'
expect 2 psychrogen audit --all --reference bolton
expect 2 psychrogen audit --all --quantity dew-point --reference padfield
holds err 'can judge no formula'
expect 2 psychrogen audit --all --temperature 0..10
expect 2 psychrogen audit --all --html no/such/folder.html

# The figures in the manual are today's.
{
    psychrogen audit vaisala-water-1 | sed '/claim/q'
    psychrogen audit --all --quantity saturation-pressure
    psychrogen audit --all --quantity dew-point
} >shown
if grep -vxFf "$PSYCHROGEN_SOURCE/docs/audit.md" shown; then
    fail 'docs/audit.md lacks the lines above'
fi
