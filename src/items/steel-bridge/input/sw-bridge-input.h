/* The input of a steel bridge. Positions run along a girder from its first support. */
#pragma once

#include "core/sw-number-list.h"
#include "items/steel-bridge/input/sw-cross-frames.h"
#include "items/steel-bridge/input/sw-erection-input.h"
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

#define SW_MOST_SPANS 40

typedef struct {
    double length;
} SwSpanInput;

typedef struct {
    double from, to, area, depth;
} SwDeckSteelInput;

typedef struct {
    int number;
    double spacing;
} SwBayInput;

/* What is built along one support or one diaphragm. */
typedef struct {
    char *bays, *struts;    /* lists */
    SwCrossFramesInput own; /* a type and members, each in place of that of <cross-frames> */
} SwFrameLineInput;

typedef struct {
    int number;
    SwOptional skew;
    gboolean fixed;
    SwFrameLineInput frames;
} SwSupportInput;

typedef struct {
    double at;
    int on; /* the girder that `at` is measured along, from 1 */
    gboolean temporary;
    SwFrameLineInput frames;
} SwDiaphragmInput;

/* Left is girder 1's side, looking up-station. */
typedef enum { SW_LEFT, SW_RIGHT, SW_N_SIDES } SwSide;

enum { SW_SCREED_ON_BRACKET, SW_SCREED_ON_GIRDER };

typedef struct {
    int side;
    SwOptional overhang, walkway_width;
    int screed;
} SwEdgeInput;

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

/* A line with the bridge's usual frame in each of a list of bays, which it borrows. */
static inline SwFrameLineInput sw_frame_line_in_bays(const char *bays)
{
    return (SwFrameLineInput){.bays = (char *)bays, .own.type = SW_NO_CHOICE};
}

/* Of girder 1. */
double sw_bridge_input_get_length(const SwBridgeInput *input);
SwCrossSection sw_bridge_input_get_cross(const SwBridgeInput *input);
SwVerticalLoads sw_bridge_input_get_loads(const SwBridgeInput *input, SwRole girder,
                                          SwSheet *sheet);

void sw_bridge_validate(gconstpointer data, GArray *conflicts);
