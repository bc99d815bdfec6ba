What the opening comment says about the functions.

Their list if there are several, their contracts, and whether any has AVR assembly.
m4_define(«t_opening», «t_if(«$1», «m4_dnl
 * The functions in this header, each described below:
 *
$1 *
»)$2«»t_if(«$3», «m4_dnl
 *~With avr-gcc the work is done in assembly. To get its twin in plain C, which gives the same m4_dnl
results, define t_PREFIX()_PLAIN_C m4_dnl
t_if(t_apart, «when you compile the source file», «before you include this header»). m4_dnl
Other compilers and cores always get the twin.
 *
»)»)

m4_define(«t_listed», « *   $1()
»)

Name, summary, terms, NaN, borders, extrapolations, the example, the method, and a note on fog.
m4_define(«t_contract», «m4_dnl
 *~$1: $2.
 *
$3 *
 *~Outside its range an argument acts as the nearest end of the range, and m4_dnl
$1_in_range() is 0. $9 $4 $5 $6
 *
$7 *
$8»)

m4_define(«t_above_saturation»,
          «A humidity above 100 %RH, as in fog, thus gives the result for 100 %RH.»)

m4_define(«t_term», « *~   $1  $2
»)
m4_define(«t_ranging», «t_if(«$3», «$3 in the formula: »)$1, $2»)
m4_define(«t_curve», «a monotone cubic through $1 rows, over $2. The error below is against this m4_dnl
interpolated curve: how well the rows describe the real part is not in it»)
m4_define(«t_fixed», «fixed at $1»)
m4_define(«t_in_unit», «in $1»)
m4_define(«t_as_it_is», «as a plain number»)
m4_define(«t_in_steps», «in steps of $1»)
m4_define(«t_in_counts», «in steps of $1 from $2»)
m4_define(«t_cost», «$1 $2, $3 bytes of flash on $4»)

The absolute and the relative bound where there is one, the budget, and whether every input was run.
These sentences avoid the record's phrases, so that a script which looks for one finds the record.
m4_define(«t_error», «t_if(«$1», «up to $1, »)t_if(«$2», «up to $2 % of the value, »)m4_dnl
within the budget of $3; t_if(«$4», «checked at», «proved for») every input in range»)

The promises, and the arguments that have none.
m4_define(«t_monotone», «t_if(«$2», «t_if(«$1», «$1; »)not promised in $2: m4_dnl
generate with --monotone to ask for it», «$1»)»)
m4_define(«t_never_falls», «does not fall as $1 grows»)
m4_define(«t_never_rises», «does not rise as $1 grows»)

m4_define(«t_nan», «A NaN gives t_if(«$1», «$1», «NaN»).»)
m4_define(«t_summary», «Returns the $1, $2.»)

The inputs, the stored result unless it is a float, its meaning, the sensor's counts, and the call.
m4_define(«t_example», «m4_dnl
 *~For example, at $1 it returns t_if(«$2», «$2, which is », «about »)$3.
t_if(«$4», « *
 *~The call below takes its readings from the sensor. $4
») *
$5»)

Type, name, the expression that takes it from the sensor's reply, and whether that is long.
m4_define(«t_example_reading», « *   $1 $2 =t_if(«$4», «
 *      ») $3;
»)

The readings, the result's type, the function and its arguments.
m4_define(«t_example_call», «$1 *   $2 result = $3($4);
»)

The arithmetic, and a line for each stage that has a table or a loop.
m4_define(«t_method», «m4_dnl
 *~Method: $1. t_if(«$2», «Sums, products and comparisons join these stages, whose m4_dnl
coefficients are in the tables:
 *
$2», «It needs no table.
») *
»)

m4_define(«t_in_integers», «integer arithmetic, with no division»)
m4_define(«t_behind_floats», «integer arithmetic, with floats converted on the way in and out»)
m4_define(«t_in_floats», «single-precision arithmetic, with no division»)
m4_define(«t_stage», «$1«»t_if(«$3», «, from $3»): $2»)
m4_define(«t_by_bisection», «found by bisection, in $1 steps»)
m4_define(«t_by_guess», «the first guess, which is near enough»)
m4_define(«t_by_correction», «one step of Newton's method from a guess»)
m4_define(«t_by_octaves», «the place of the top bit, and within that octave $1»)

The degree, the number of segments, and whether they are equal.
m4_define(«t_one_segment»,
          «m4_ifelse($1, 0, «a constant», $1, 1, «a straight line», «a polynomial of degree $1»)»)
m4_define(«t_segments», «$2 $3 segments, each t_one_segment($1)»)
