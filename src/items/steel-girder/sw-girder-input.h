/* The elements that every item about a steel girder shares. */
#pragma once

#include "core/sw-conflict.h"
#include "core/sw-number-list.h"
#include "core/sw-results.h"
#include "lrfd/sw-steel.h"
#include "lrfd/sw-wind.h"

/* No position on a bridge is beyond this, in feet. */
#define SW_LONGEST_BRIDGE 20000

#define SW_MOST_GIRDERS 30

/* The start of a field table's line, for a distance along a girder from its first support. */
#define SW_POSITION(Type, member, words) \
    SW_QUANTITY(Type, member, #member, words, "ft", 0, SW_LONGEST_BRIDGE), .position = TRUE

/* Likewise, for a list of girders or bays, and for the member `on`. */
#define SW_NUMBER_LIST(Type, member, xml, words)                        \
    SW_TEXT(Type, member, xml, words), .accept = sw_number_list_accept, \
                                       .suggest = sw_number_list_suggest
#define SW_MEASURED_ON(Type) \
    SW_COUNT(Type, on, "on", N_("On girder"), 1, SW_MOST_GIRDERS), .fallback = "1"

typedef enum { SW_INTERIOR, SW_EXTERIOR, SW_N_ROLES } SwRole;

extern const SwChoice sw_role_choices[];

typedef struct {
    int girders;
    double spacing, skew, steel_allowance, skew_lateral_stress;
} SwFramingInput;

typedef struct {
    double to;
    char *girders; /* a list; NULL for every girder that no segment names */
    int on;        /* the girder that `to` is measured along, from 1 */
    char *shape;
    SwOptional top_width, top_thickness, web_depth, web_thickness, bottom_width, bottom_thickness;
    int grade, top_grade, web_grade, bottom_grade;
    SwOptional stiffener_spacing;
} SwSegmentInput;

typedef struct {
    double thickness, overhang, sacrificial, haunch;
    SwOptional fillet_thickness, fillet_width, overhang_extra;
    double density, strength;
    SwOptional early_strength;
    SwOptional modular_ratio;
} SwDeckInput;

typedef struct {
    double forms, coping_forms, walkway, walkway_width, live, live_length;
    double machine, machine_length, rail, machine_offset, lead;
    gboolean walkway_torque;
} SwConstructionLoadsInput;

extern const SwElement sw_framing_element, sw_deck_element, sw_construction_loads_element,
    sw_wind_element;
extern const SwElement sw_segment_element;

/* These have no `to`. */
extern const SwElement sw_lone_segment_element, sw_left_section_element, sw_right_section_element;

/* The widths that one girder's loads and slab come from. */
typedef struct {
    double spacing;           /* an exterior girder's own bay; the mean of an interior one's two */
    double overhang, walkway; /* of an exterior girder's own edge; else the mean of both edges' */
    gboolean of_both_edges;   /* those two are means, of edges that differ */
    gboolean rail_on_girder;  /* the screed runs on the top flange, and not on the brackets */
    double between_exteriors, deck; /* of the whole bridge */
} SwWidths;

/* Of a bridge with equal bays and like edges. `loads` may be NULL. */
SwWidths sw_widths_from_inputs(const SwFramingInput *framing, const SwDeckInput *deck,
                               const SwConstructionLoadsInput *loads);

/* The bridge seen across, from one girder. */
typedef struct {
    int girders;
    double skew; /* the sharpest of the supports' */
    SwWidths widths;
    const SwFramingInput *framing;
    const SwDeckInput *deck;
    const SwConstructionLoadsInput *loads;
    const SwWind *wind;
    SwPlate top_flange; /* the first segment's, which the deck's defaults follow */
} SwCrossSection;

/* Of a bridge with equal bays, like edges and one skew. */
SwCrossSection sw_cross_section_from_inputs(const SwFramingInput *framing, const SwDeckInput *deck,
                                            const SwConstructionLoadsInput *loads,
                                            const SwWind *wind, SwPlate top_flange);

/* Returns whether the segment makes a section. */
gboolean sw_segment_validate(const SwSegmentInput *segment, GArray *conflicts);
SwSteelSection sw_segment_get_section(const SwSegmentInput *segment);

void sw_deck_validate(const SwDeckInput *deck, double narrowest_bay, GArray *conflicts);

void sw_wind_validate(const SwWind *wind, int rules, GArray *conflicts);
void sw_wind_warn_of_unused(const SwWind *wind, SwResults *results);

/* Whether the supports are skewed by more than the 20° up to which LRFD lets its effects be left
 * out. */
static inline gboolean sw_skew_is_sharp(double skew)
{
    return fabs(skew) > 20 * SW_DEGREE + 1e-9;
}

extern const SwGap sw_skew_stress_gap;

/* Adds the check `skew-stress`: not checked at such a skew, unless a lateral stress is typed. */
void sw_report_skew_stress(double skew, double typed_stress, SwResults *results);

static inline double sw_cross_section_fillet_width(const SwCrossSection *cross)
{
    return sw_optional_or(cross->deck->fillet_width, cross->top_flange.width);
}

static inline double sw_cross_section_overhang_extra(const SwCrossSection *cross)
{
    return sw_optional_or(cross->deck->overhang_extra,
                          cross->deck->haunch + cross->top_flange.thickness);
}

/* The slab that acts with one girder. */
SwSlab sw_cross_section_slab(const SwCrossSection *cross, SwRole girder);
