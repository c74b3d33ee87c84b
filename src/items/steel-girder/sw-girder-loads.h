/* Construction loads per length of girder: Indiana Design Manual 403-4.0. */
#pragma once

#include "core/sw-coverage.h"
#include "items/steel-girder/sw-girder-input.h"

/* The loads and properties that the flange checks of every item rest on. */
extern const SwCoveragePart sw_construction_loads_coverage;

typedef struct {
    double slab, fillet, overhang, forms, coping_forms, walkway, live, machine, rail;
    double concrete;       /* slab, fillet and overhang */
    double dead;           /* CDL: coping forms and walkway */
    double around_machine; /* live and rail */
} SwVerticalLoads;

/* Puts the inputs that the loads depend on, as known values, on a sheet. */
void sw_cross_section_cite(const SwCrossSection *cross, SwSheet *sheet);

/* Loads typed in to replace the computed ones. */
typedef struct {
    SwOptional concrete, forms;
} SwTypedLoads;

SwVerticalLoads sw_vertical_loads(const SwCrossSection *cross, SwRole girder,
                                  const SwTypedLoads *typed, SwSheet *sheet);

typedef enum {
    SW_TORQUE_CONCRETE,
    SW_TORQUE_COPING_FORMS,
    SW_TORQUE_WALKWAY,
    SW_TORQUE_LIVE,
    SW_TORQUE_MACHINE,
    SW_TORQUE_RAIL,
    SW_N_TORQUES,
} SwTorque;

/* Torque per length on the exterior girder from each load on the bracket. */
typedef struct {
    double of[SW_N_TORQUES];
} SwTorques;

SwTorques sw_bracket_torques(const SwCrossSection *cross, SwSheet *sheet);

/* Puts T_c, T_cf, T_ww, T_l, T_m and T_r on the sheet as known values. */
void sw_bracket_torques_cite(const SwTorques *torques, SwSheet *sheet);
