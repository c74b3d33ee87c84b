/* Random bridges with unequal bays, a skew for each support, unlike girders and edges, and frames
 * in any bays. Each can be described from either side. */
#include "support/sw-test.h"

#define MOST_GIRDERS 6
#define MOST_SPANS 2

typedef struct {
    GRand *dice;
    GString *xml;
    gboolean mirrored;
    int girders, spans;
    int offsets[MOST_GIRDERS];                           /* feet */
    int stations[MOST_SPANS + 1], skews[MOST_SPANS + 1]; /* feet and degrees */
} Builder;

static int roll(const Builder *builder, int least, int most)
{
    return g_rand_int_range(builder->dice, least, most + 1);
}

/* The numbers that a girder and a bay have in the file, from their indices as they were rolled. */
static int girder_number(const Builder *builder, int girder)
{
    return builder->mirrored ? builder->girders - girder : girder + 1;
}

static int bay_number(const Builder *builder, int bay)
{
    return builder->mirrored ? builder->girders - 1 - bay : bay + 1;
}

/* In feet along a girder. */
static double support_position(const Builder *builder, int girder, int support)
{
    return builder->stations[support] +
           builder->offsets[girder] *
               (tan(builder->skews[support] * SW_DEGREE) - tan(builder->skews[0] * SW_DEGREE));
}

static int first_girder(const Builder *builder)
{
    return builder->mirrored ? builder->girders - 1 : 0;
}

static void add_plan(Builder *builder)
{
    int skew = roll(builder, -35, 35), first = first_girder(builder);
    g_string_append_printf(builder->xml, "<framing girders='%d' spacing='9 ft'/>\n",
                           builder->girders);
    for (int bay = 0; bay + 1 < builder->girders; bay++) {
        int spacing = roll(builder, 7, 11);
        builder->offsets[bay + 1] = builder->offsets[bay] + spacing;
        g_string_append_printf(builder->xml, "<bay number='%d' spacing='%d ft'/>\n",
                               bay_number(builder, bay), spacing);
    }
    for (int support = 0; support <= builder->spans; support++) {
        builder->skews[support] = skew + roll(builder, -10, 10);
        g_string_append_printf(builder->xml, "<support number='%d' skew='%d deg'/>\n", support + 1,
                               builder->mirrored ? -builder->skews[support]
                                                 : builder->skews[support]);
        if (support == 0)
            continue;
        builder->stations[support] = builder->stations[support - 1] + roll(builder, 70, 100);
        g_string_append_printf(builder->xml, "<span length='%.9f ft'/>\n",
                               support_position(builder, first, support) -
                                   support_position(builder, first, support - 1));
    }
}

static void add_edge(const Builder *builder, gboolean left)
{
    int overhang = roll(builder, 15, 44), walkway = roll(builder, 0, 3), rail = roll(builder, 0, 3);
    g_string_append_printf(builder->xml,
                           "<edge side='%s' overhang='%d in' walkway-width='%d ft' screed='%s'/>\n",
                           left != builder->mirrored ? "left" : "right", overhang, walkway,
                           rail ? "bracket" : "girder");
}

/* One girder has two sections of its own. */
static void add_segments(const Builder *builder)
{
    int own = roll(builder, 0, builder->girders - 1), depth = roll(builder, 42, 54);
    double length = support_position(builder, own, builder->spans);
    for (int i = 0; i < 3; i++) {
        int top = roll(builder, 16, 22), bottom = roll(builder, 18, 24);
        g_string_append_printf(
            builder->xml,
            "<segment to='%.9f ft' on='%d' top-width='%d in' top-thickness='1.25 in' "
            "web-depth='%d in' web-thickness='0.625 in' bottom-width='%d in' bottom-thickness='1.5 "
            "in'",
            i == 1 ? 0.37 * length : length, girder_number(builder, own), top,
            i > 0 ? depth + 4 : depth, bottom);
        if (i > 0)
            g_string_append_printf(builder->xml, " girders='%d'", girder_number(builder, own));
        g_string_append(builder->xml, "/>\n");
    }
}

static void add_staggered_frames(const Builder *builder)
{
    for (int bay = 0; bay + 1 < builder->girders; bay++)
        for (int x = roll(builder, 10, 20); x < support_position(builder, bay, builder->spans) - 9;
             x += roll(builder, 14, 24))
            g_string_append_printf(builder->xml, "<diaphragm at='%d.3 ft' on='%d' bays='%d'/>\n", x,
                                   girder_number(builder, bay), bay_number(builder, bay));
}

static void add_lean_on_frames(const Builder *builder)
{
    for (int x = roll(builder, 10, 20); x < builder->stations[builder->spans] - 9;
         x += roll(builder, 14, 24)) {
        int framed = roll(builder, 0, builder->girders - 2);
        g_string_append_printf(builder->xml, "<diaphragm at='%d.3 ft' on='%d' struts='", x,
                               girder_number(builder, 0));
        for (int bay = 0; bay + 1 < builder->girders; bay++)
            if (bay != framed)
                g_string_append_printf(builder->xml, " %d", bay_number(builder, bay));
        g_string_append(builder->xml, "'/>\n");
    }
}

static void add_pours(const Builder *builder)
{
    double joint = 0.7 * support_position(builder, first_girder(builder), 1);
    g_string_append_printf(
        builder->xml, "<pour from='0 ft' to='%.9f ft'/><pour from='%.9f ft' to='%.9f ft'/>\n",
        joint, support_position(builder, first_girder(builder), builder->spans), joint);
}

char *sw_test_random_framing(guint32 seed, gboolean mirrored)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
    g_autoptr(GString) xml = g_string_new(NULL);
    Builder builder = {.dice = dice, .xml = xml, .mirrored = mirrored};
    builder.girders = roll(&builder, 3, MOST_GIRDERS);
    builder.spans = roll(&builder, 1, MOST_SPANS);
    add_plan(&builder);
    add_edge(&builder, TRUE);
    add_edge(&builder, FALSE);
    add_segments(&builder);
    if (seed % 3 == 0)
        add_lean_on_frames(&builder);
    else
        add_staggered_frames(&builder);
    if (builder.spans > 1)
        add_pours(&builder);
    g_string_append_printf(
        xml,
        "<deck thickness='8 in' overhang='3 ft' haunch='2 in' fillet-width='18 in' "
        "overhang-extra='3 in'/>\n"
        "<cross-frames type='%s' chord='L5x5x1/2' diagonal='L5x5x1/2' layout='%s'/>\n%s",
        seed % 2 ? "x" : "k", seed % 4 ? "square" : "skewed", seed % 2 ? "<in-service/>" : "");
    return sw_test_wrap_bridge(xml->str);
}
