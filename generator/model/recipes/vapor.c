/* Pressures, and the amounts that are a function of temperature times the humidity. */
#include "model/recipes/moist.h"
#include "model/recipes/recipe.h"
#include "support/text.h"

#include <stdlib.h>

static SaturationPoint result_saturated(Plan *plan)
{
    SaturationPoint where = moist_saturated(plan);
    where.surface = plan->request->physics.over;
    return where;
}

NodeId saturation_pressure_recipe(Plan *plan, int variant)
{
    return variant == 0 ? moist_saturation(plan, result_saturated(plan)) : NO_NODE;
}

NodeId enhancement_factor_recipe(Plan *plan, int variant)
{
    return variant == 0 ? moist_enhancement(plan, result_saturated(plan)) : NO_NODE;
}

NodeId vapor_pressure_recipe(Plan *plan, int variant)
{
    plan->zero_when_dry = true;
    return variant == 0 ? moist_vapor_pressure(plan) : NO_NODE;
}

NodeId vapor_pressure_deficit_recipe(Plan *plan, int variant)
{
    if (variant != 0) {
        return NO_NODE;
    }
    const NodeId saturation = moist_saturation(plan, result_saturated(plan));
    if (plan->request->physics.over != plan->request->physics.humidity_over) {
        return plan_difference(plan, "deficit: the deficit in Pa", saturation,
                               moist_vapor_pressure(plan));
    }
    const NodeId dryness = plan_affine(plan, moist_humidity_fraction(plan), -1, 1);
    return plan_product(plan, "deficit: the deficit in Pa", saturation, dryness);
}

NodeId absolute_humidity_recipe(Plan *plan, int variant)
{
    if (variant != 0) {
        return NO_NODE;
    }
    const SaturationPoint where = moist_saturated(plan);
    char *saturation = moist_formula(plan, where);
    const NodeId density = plan_kernel(
        plan, "saturated: the absolute humidity of saturated air in g/m3", where.temperature,
        text_format(WATER_MOLAR_MASS "*(%s)/(8.314462618*T)", saturation),
        moist_limits(plan, where.surface));
    free(saturation);
    plan->zero_when_dry = true;
    return plan_product(plan, "water: the absolute humidity in g/m3", density,
                        moist_humidity_fraction(plan));
}

NodeId standard_pressure_recipe(Plan *plan, int variant)
{
    return variant != 0 ? NO_NODE
                        : plan_kernel(plan, "pressure: the standard pressure in Pa",
                                      plan_input(plan, &altitude_input),
                                      text_format("101325*(1-2.25577e-5*t)^5.2559"), everywhere);
}
