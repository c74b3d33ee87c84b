/* One section of a steel girder in service, with load effects from another program. */
#pragma once

#include "items/steel-girder/sw-service-input.h"
#include "items/sw-item.h"

typedef struct {
    double area, depth;
} SwBarsInput;

typedef struct {
    double span;
    int girder;
    gboolean continuous, near_support, end_panel;
    SwOptional unbraced_length;
    double gradient;
} SwLocationInput;

typedef struct {
    SwLoadEffects moments; /* without the distribution factors */
    SwOptional deflection;
    double wind_pressure;
} SwEffectsInput;

typedef struct {
    SwItemHeader header;
    int rules;
    SW_LIST(SwFramingInput) framing; /* none or one, as is the deck */
    SwSegmentInput segment;
    SW_LIST(SwDeckInput) deck;
    SW_LIST(SwBarsInput) bars;
    SwLocationInput location;
    SwEffectsInput effects;
    SwLoadEffects shears; /* without the distribution factors */
    SwInServiceInput service;
} SwCompositeSectionInput;

/* The section with its distributed effects. It points into itself, so it must not be copied. */
typedef struct {
    SwRole girder; /* both of two girders are exterior, whatever is typed */
    SwSteelSection steel;
    SwCrossSection cross;
    SwCompositeSection section;
    SwDistribution factors;
    SwLoadEffects moments, shears;
} SwLoadedSection;

void sw_loaded_section_init(SwLoadedSection *loaded, const SwCompositeSectionInput *input);

/* The checks of the web, its stiffeners and welds, and the studs. */
void sw_composite_section_check_shear(const SwLoadedSection *loaded,
                                      const SwCompositeSectionInput *input, SwResults *results);

SwFatigueCase sw_loaded_section_get_fatigue(const SwLoadedSection *loaded,
                                            const SwCompositeSectionInput *input,
                                            const SwLoadEffects *effects);

/* Whether either sense of a live or a fatigue effect is typed. */
static inline gboolean sw_effect_is_given(const double effect[SW_N_SENSES])
{
    return effect[SW_POSITIVE] != 0 || effect[SW_NEGATIVE] != 0;
}

/* Live load counts only if it is given in the sense of the dead load, to which it adds. */
static inline gboolean sw_live_load_is_given(const SwLoadEffects *effects)
{
    double dead = effects->dc1 + effects->dc2 + effects->dw;
    if (dead == 0)
        return sw_effect_is_given(effects->live);
    return effects->live[dead > 0 ? SW_POSITIVE : SW_NEGATIVE] != 0;
}

extern const SwElement sw_section_effects_element;
extern const SwCoveragePart sw_composite_section_coverage;

SwResults *sw_composite_section_calculate(gconstpointer data, GCancellable *cancellable);
void sw_composite_section_complete(SwResults *results, SwProgress *progress,
                                   GCancellable *cancellable);
