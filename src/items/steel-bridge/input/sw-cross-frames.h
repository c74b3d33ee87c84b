/* The inputs that describe a bridge's diaphragms, and the feet of its brackets. */
#pragma once

#include "core/sw-check.h"
#include "core/sw-conflict.h"
#include "core/sw-field.h"
#include "core/sw-sheet.h"
#include "mechanics/sw-diaphragm.h"

/* Struts, the two chords alone, are no choice of `type`: a line lists their bays. */
enum { SW_FRAME_X, SW_FRAME_K, SW_FRAME_BEAM, SW_FRAME_STRUTS };
enum { SW_LAYOUT_SKEWED, SW_LAYOUT_SQUARE };

typedef struct {
    int type; /* SW_NO_CHOICE if they are not described */
    char *chord, *diagonal, *shape;
    SwOptional chord_area, diagonal_area;
    int layout, grade;
    SwOptional connection_width, connection_thickness;
    gboolean assumed; /* no input: these stand in for frames that are not described */
} SwCrossFramesInput;

typedef struct {
    SwOptional depth;
    double spacing, foot;
} SwBracketInput;

extern const SwElement sw_cross_frames_element, sw_bracket_element;

extern const SwGap sw_cross_frames_gap;

/* For field tables. */
extern const SwChoice sw_frame_type_choices[];
gboolean sw_accept_angle(const char *text, GError **error);
gboolean sw_accept_beam(const char *text, GError **error);
const char *sw_suggest_angle(guint index);
const char *sw_suggest_beam(guint index);

static inline gboolean sw_cross_frames_are_described(const SwCrossFramesInput *frames)
{
    return frames->type != SW_NO_CHOICE;
}

/* What is analyzed: frames that are not described are taken as stiffer than any that are built. */
const SwCrossFramesInput *sw_cross_frames_or_assumed(const SwCrossFramesInput *frames);

void sw_cross_frames_validate(const SwCrossFramesInput *frames, double least_web_depth,
                              GArray *conflicts);

/* The effective area of a truss's chord, or else of its diagonal. */
double sw_cross_frames_find_area(const SwCrossFramesInput *frames, gboolean chord, SwSheet *sheet);
SwBeamSection sw_cross_frames_find_beam(const SwCrossFramesInput *frames, SwSheet *sheet);
