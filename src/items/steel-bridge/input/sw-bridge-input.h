/* The input of a steel bridge. Positions run along a girder from its first support. */
#pragma once

#include "core/sw-number-list.h"
#include "items/steel-bridge/input/sw-cross-frames.h"
#include "items/steel-bridge/input/sw-erection-input.h"
#include "items/steel-bridge/input/sw-framing-input.h"
#include "items/steel-girder/sw-girder-loads.h"
#include "items/steel-girder/sw-service-input.h"
#include "items/steel-girder/sw-splice-joint.h"
#include "items/sw-item.h"
#include "lrfd/sw-stiffeners.h"

/* Positions this close together are one position. */
#define SW_SAME_POSITION (0.25 + 1e-9)

/* Lengths that differ by less than this, in inches, differ only by rounding. */
#define SW_ROUNDING_LENGTH 1e-6

/* The longest piece of girder that is taken to be shipped whole. The reason of the gap `splices`
 * and the manual quote it. */
#define SW_LONGEST_FIELD_PIECE (150 * SW_FOOT)

typedef struct {
    double length;
} SwSpanInput;

typedef struct {
    double from, to, area, depth;
} SwDeckSteelInput;

enum { SW_EARLIER_HARDENED, SW_EARLIER_WET };

typedef struct {
    double from, to;
    int earlier;
} SwPourInput;

typedef struct {
    int girder;
    SwTypedLoads typed;
} SwLineLoadsInput;

typedef struct {
    double at;
    int flange_bolts[SW_N_FLANGES], web_bolts, holes_across;
    SwBolts bolts;
    gboolean flange_threads, web_threads; /* in a shear plane */
} SwSpliceInput;

typedef struct {
    double coping_drop, deflection_ratio;
} SwLimitsInput;

typedef struct {
    SwItemHeader header;
    int rules;
    SW_LIST(SwSpanInput) spans;
    SwFramingInput framing;
    SW_LIST(SwBayInput) bays;
    SW_LIST(SwSupportInput) supports;
    SW_LIST(SwEdgeInput) edges;
    SW_LIST(SwSegmentInput) segments;
    SwDeckInput deck;
    SW_LIST(SwDeckSteelInput) deck_steel;
    SW_LIST(SwDiaphragmInput) diaphragms;
    SW_LIST(SwPourInput) pours;
    SwConstructionLoadsInput loads;
    SW_LIST(SwLineLoadsInput) line_loads;
    SwWind wind;
    SW_LIST(SwSpliceInput) splices;
    SwCrossFramesInput cross_frames;
    SwBracketInput bracket;
    SwLimitsInput limits;
    SW_LIST(SwBearing) bearings; /* none or one, as are the next two */
    SW_LIST(SwErectionInput) erection;
    SW_LIST(SwInServiceInput) in_service;
} SwBridgeInput;

extern const SwElement sw_bridge_element;

/* Of girder 1. */
double sw_bridge_input_get_length(const SwBridgeInput *input);

/* All that does not depend on the framing; sw_framing_validate() has the rest. */
void sw_bridge_input_validate(const SwBridgeInput *input, GArray *conflicts);

/* For a conflict's message, with all its digits. */
SwText sw_describe_position(double x);
