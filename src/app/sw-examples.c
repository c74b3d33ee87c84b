#include "app/sw-examples.h"

#include "app/sw-widgets.h"
#include "document/sw-xml.h"
#include "items/sw-item.h"

static GBytes *look_up(const char *name)
{
    g_autofree char *path = g_strdup_printf(SW_RESOURCE("examples/%s.spanwise"), name);
    return g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
}

/* The bridges, and then the example that each other kind has under its element's name. */
char **sw_examples_list(void)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_strv_builder_add_many(names, "three-span", "single-span", "plate-girder", "skewed",
                            "staggered", "phased", "in-service", "ten-span", NULL);
    for (const SwItemKind *const *kind = sw_item_kinds; *kind; kind++) {
        g_autoptr(GBytes) bytes = look_up((*kind)->element->name);
        if (bytes)
            g_strv_builder_add(names, (*kind)->element->name);
    }
    return g_strv_builder_end(names);
}

SwNode *sw_example_load(const char *name)
{
    g_autoptr(GBytes) bytes = look_up(name);
    g_autoptr(GPtrArray) faults = sw_faults_new();
    return bytes ? sw_xml_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), faults)
                 : NULL;
}
