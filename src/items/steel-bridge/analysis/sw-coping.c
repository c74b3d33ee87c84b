#include "items/steel-bridge/analysis/sw-coping.h"

double sw_coping_drop(double overhang, double twist, double web_turn, SwSheet *sheet)
{
    double o = sw_given(sheet, overhang, "o", "in", N_("Overhang"));
    sw_given(sheet, web_turn, "theta_w", "rad",
             N_("Turn of the brackets as the web bends, by plate analysis"));
    return sw_step(sheet, (twist + web_turn) * o, "Delta_c",
                   web_turn != 0 ? "(theta+theta_w)*o" : "theta*o", "in", "IDM Fig. 403-4D",
                   N_("Drop of the coping"));
}
