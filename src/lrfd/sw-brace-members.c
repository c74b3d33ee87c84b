#include "lrfd/sw-brace-members.h"

#include "mechanics/sw-thin-walled.h"

#define E SW_STEEL_MODULUS
#define G SW_SHEAR_MODULUS

void sw_brace_member_cite(const SwBraceMember *member, SwSheet *sheet)
{
    sw_sheet_heading(sheet, sw_sheet_keep(sheet, _("Member %s"), member->shape->name));
    sw_given(sheet, E, "E", "ksi", N_("Modulus of elasticity"));
    sw_given(sheet, member->grade->yield, "F_y", "ksi", N_("Yield strength of the member"));
    sw_given(sheet, member->grade->tensile, "F_u", "ksi", N_("Tensile strength of the member"));
    sw_given(sheet, member->shape->area, "A_g", "in2", N_("Gross area, AISC table"));
}

/* The slenderness is step lambda, and the yield load P_o. */
static double column(const SwBraceMember *member, double slenderness, double Po, SwSheet *sheet)
{
    double Pe =
        sw_step(sheet, G_PI * G_PI * E * member->shape->area / sw_square(slenderness), "P_e",
                "pi^2*E*A_g/lambda^2", "kip", "LRFD 6.9.4.1.2-1", N_("Elastic buckling load"));
    double phi =
        sw_given(sheet, member->rules->compression_factor, "phi_c", "", N_("Resistance factor"));
    if (Pe >= 0.44 * Po) {
        sw_sheet_since(sheet, "P_e >= 0.44 P_o");
        return sw_step(sheet, phi * pow(0.658, Po / Pe) * Po, "P_r", "phi_c*0.658^(P_o/P_e)*P_o",
                       "kip", "LRFD 6.9.4.1.1-1", N_("Axial resistance"));
    }
    sw_sheet_since(sheet, "P_e < 0.44 P_o");
    return sw_step(sheet, phi * 0.877 * Pe, "P_r", "phi_c*0.877*P_e", "kip", "LRFD 6.9.4.1.1-2",
                   N_("Axial resistance"));
}

static double radius(double inertia, const SwShape *shape)
{
    return sqrt(inertia / shape->area);
}

double sw_angle_compression(const SwBraceMember *angle, SwSheet *sheet)
{
    const SwShape *shape = angle->shape;
    const char *words = N_("Effective slenderness of an angle loaded through one leg");
    double Fy = angle->grade->yield;
    double rx = sw_given(sheet, radius(shape->inertia, shape), "r_x", "in",
                         N_("Radius of gyration about a leg, AISC table"));
    double b = sw_given(sheet, shape->depth, "b", "in", N_("Width of a leg"));
    double t = sw_given(sheet, shape->web_thickness, "t", "in", N_("Thickness of a leg"));
    double plain = angle->length / rx;
    double slenderness = plain <= 80 ? sw_step(sheet, 72 + 0.75 * plain, "lambda", "72+0.75*l/r_x",
                                               "", "LRFD 6.9.4.4-1", words)
                                     : sw_step(sheet, 32 + 1.25 * plain, "lambda", "32+1.25*l/r_x",
                                               "", "LRFD 6.9.4.4-2", words);
    double Q = sw_step(sheet, sw_min(1, 1.34 - 0.76 * b / t * sqrt(Fy / E)), "Q",
                       "min(1,1.34-0.76*(b/t)*sqrt(F_y/E))", "", "LRFD 6.9.4.2.2",
                       N_("Reduction for slender legs"));
    double Po = sw_step(sheet, Q * Fy * shape->area, "P_o", "Q*F_y*A_g", "kip", "LRFD 6.9.4.1.1",
                        N_("Yield load"));
    return column(angle, slenderness, Po, sheet);
}

double sw_angle_tension(const SwBraceMember *angle, SwSheet *sheet)
{
    double Ag = angle->shape->area;
    double t = sw_given(sheet, angle->shape->web_thickness, "t", "in", N_("Thickness of a leg"));
    double hole = sw_given(sheet, 1, "d_h", "in", N_("One bolt hole, in case the end is bolted"));
    double U = sw_given(sheet, 0.6, "U", "", N_("Shear lag factor of a short connection"));
    return sw_step(
        sheet,
        sw_min(0.95 * angle->grade->yield * Ag, 0.8 * angle->grade->tensile * (Ag - hole * t) * U),
        "P_r", "min(0.95*F_y*A_g,0.8*F_u*(A_g-d_h*t)*U)", "kip", "LRFD 6.8.2.1",
        N_("Resistance to yield, or to rupture"));
}

SwComparison sw_check_angle_slenderness(const SwBraceMember *angle, gboolean compressed,
                                        SwSheet *sheet)
{
    double rz = sw_given(sheet, radius(angle->shape->weak_inertia, angle->shape), "r_z", "in",
                         N_("Least radius of gyration, AISC table"));
    double slenderness =
        sw_step(sheet, angle->length / rz, "lambda", "l/r_z", "", "LRFD 6.9.3", N_("Slenderness"));
    double limit =
        compressed ? sw_given(sheet, 140, "lambda_max", "", N_("Limit for a brace in compression"))
                   : sw_given(sheet, 240, "lambda_max", "",
                              N_("Limit for a brace that is never in compression"));
    return (SwComparison){slenderness, limit, "lambda", "lambda_max"};
}

/* Under uniform moment, and never above first yield. Lr is the length at which the elastic buckling
 * moment is 0.7 of the yield moment. */
static double beam_flexure(const SwBraceMember *beam, double ry, SwSheet *sheet)
{
    const char *article = "LRFD 6.12.2.2.5", *words = N_("Flexural resistance");
    const SwShape *shape = beam->shape;
    double l = beam->length, Iy = shape->weak_inertia, Fy = beam->grade->yield;
    double S =
        sw_given(sheet, 2 * shape->inertia / shape->depth, "S_x", "in3", N_("Section modulus"));
    double J = sw_given(sheet, shape->torsion, "J", "in4", N_("Torsion constant"));
    double Cw = sw_given(sheet, shape->warping, "C_w", "in6", N_("Warping constant"));
    sw_given(sheet, G, "G", "ksi", N_("Shear modulus"));
    double My = sw_step(sheet, Fy * S, "M_y", "F_y*S_x", "kip-ft", article, N_("Yield moment"));
    double Lp = sw_step(sheet, 1.76 * ry * sqrt(E / Fy), "L_p", "1.76*r_y*sqrt(E/F_y)", "in",
                        article, N_("Longest length that reaches yield"));
    double Lr = sw_step(
        sheet,
        G_PI / (0.7 * My) *
            sqrt(E * Iy * G * J / 2 * (1 + sqrt(1 + 4 * Cw / Iy * sw_square(0.7 * My / (G * J))))),
        "L_r", "pi/(0.7*M_y)*sqrt(E*I_y*G*J/2*(1+sqrt(1+4*(C_w/I_y)*(0.7*M_y/(G*J))^2)))", "in",
        article, N_("Longest length that buckles inelastically"));
    if (l <= Lr) {
        sw_sheet_since(sheet, "l <= L_r");
        return sw_step(sheet, My * (1 - 0.3 * sw_max(0, l - Lp) / (Lr - Lp)), "M_r",
                       "M_y*(1-0.3*max(0,l-L_p)/(L_r-L_p))", "kip-ft", article, words);
    }
    sw_sheet_since(sheet, "l > L_r");
    return sw_step(sheet, G_PI / l * sqrt(E * Iy * (G * J + E * Cw * sw_square(G_PI / l))), "M_r",
                   "pi/l*sqrt(E*I_y*(G*J+E*C_w*(pi/l)^2))", "kip-ft", article, words);
}

SwComparison sw_check_diaphragm_beam(const SwBraceMember *beam, double axial, double moment,
                                     SwSheet *sheet)
{
    const SwShape *shape = beam->shape;
    double Fy = beam->grade->yield;
    double d = sw_given(sheet, shape->depth, "d_d", "in", N_("Depth of the diaphragm"));
    double tw = sw_given(sheet, shape->web_thickness, "t_d", "in", N_("Thickness of its web"));
    double Iy = sw_given(sheet, shape->weak_inertia, "I_y", "in4", N_("Lateral moment of inertia"));
    double ry = sw_step(sheet, radius(Iy, shape), "r_y", "sqrt(I_y/A_g)", "in", NULL,
                        N_("Least radius of gyration"));
    double slenderness = sw_step(sheet, beam->length / ry, "lambda", "l/r_y", "", "LRFD 6.9.4.1.2",
                                 N_("Slenderness"));
    double Po =
        sw_step(sheet, Fy * (shape->area - tw * sw_max(0, d - 1.49 * tw * sqrt(E / Fy))), "P_o",
                "F_y*(A_g-t_d*max(0,d_d-1.49*t_d*sqrt(E/F_y)))", "kip", "LRFD 6.9.4.2.1",
                N_("Yield load, without the part of the web that is slender"));
    double Pr = column(beam, slenderness, Po, sheet), Mr = beam_flexure(beam, ry, sheet);
    double worst = sw_step(sheet, axial / Pr + moment / Mr, "p", "P_u/P_r+M_u/M_r", "",
                           "LRFD 6.9.2.2", N_("Axial force with flexure"));
    return (SwComparison){worst, sw_given(sheet, 1, "p_limit", "", N_("Limit")), "p", "p_limit"};
}

/* A web that is more slender than the limit for yield is held to the force at that limit. */
double sw_diaphragm_beam_shear(const SwBraceMember *beam, SwSheet *sheet)
{
    double Fy = beam->grade->yield;
    double d = sw_given(sheet, beam->shape->depth, "d_d", "in", N_("Depth of the diaphragm"));
    double tw =
        sw_given(sheet, beam->shape->web_thickness, "t_d", "in", N_("Thickness of its web"));
    return sw_step(sheet, 0.58 * Fy * tw * sw_min(d, 1.12 * tw * sqrt(5 * E / Fy)), "V_r",
                   "0.58*F_y*t_d*min(d_d,1.12*t_d*sqrt(5*E/F_y))", "kip", "LRFD 6.10.9.2",
                   N_("Shear resistance"));
}
