/* The elements that describe one bay, support, edge or line of diaphragms. Numbers count from 1. */
#pragma once

#include "items/steel-bridge/input/sw-cross-frames.h"
#include "items/steel-girder/sw-girder-input.h"

#define SW_MOST_SPANS 40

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

extern const SwElement sw_bay_element, sw_support_element, sw_diaphragm_element, sw_edge_element;

/* A line with the bridge's usual frame in each of a list of bays, which it borrows. */
static inline SwFrameLineInput sw_frame_line_in_bays(const char *bays)
{
    return (SwFrameLineInput){.bays = (char *)bays, .own.type = SW_NO_CHOICE};
}
