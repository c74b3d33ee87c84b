#include "core/sw-number-list.h"

#include "core/sw-error.h"

typedef enum { WORD_ALL, WORD_OUTER, WORD_NONE, N_WORDS } Word;

static const char *const words[] = {"all", "outer", "none", NULL};

/* N_WORDS if the text is none of them. Spaces and case do not count, as in a choice. */
static Word find_word(const char *text)
{
    if (!text)
        return WORD_NONE;
    g_autoptr(GString) bare = g_string_new(text);
    g_string_replace(bare, " ", "", 0);
    Word word = 0;
    while (word < N_WORDS && g_ascii_strcasecmp(bare->str, words[word]) != 0)
        word++;
    return word;
}

static gboolean read_number(const char *text, guint64 *number)
{
    return g_ascii_string_to_unsigned(text, 10, 1, SW_HIGHEST_LISTED, number, NULL);
}

/* "3" or "2-4". */
static gboolean add_range(const char *text, SwNumberSet *set)
{
    g_auto(GStrv) ends = g_strsplit(text, "-", 2);
    guint64 first = 0, last = 0;
    if (!read_number(ends[0], &first) || !read_number(ends[1] ? ends[1] : ends[0], &last) ||
        last < first)
        return FALSE;
    for (guint64 number = first; number <= last; number++)
        *set |= 1U << (number - 1);
    return TRUE;
}

/* Empty if the text is not a list of numbers. */
static SwNumberSet read_numbers(const char *text)
{
    g_auto(GStrv) parts = g_strsplit_set(text, " ,\t\r\n", -1);
    SwNumberSet set = 0;
    for (char **part = parts; *part; part++)
        if (**part && !add_range(*part, &set))
            return 0;
    return set;
}

gboolean sw_number_list_accept(const char *text, GError **error)
{
    if (find_word(text) < N_WORDS || read_numbers(text) != 0)
        return TRUE;
    return sw_refuse(
        error, _("this is not a list; write numbers from 1 to 30 between spaces, such as 1 3, "
                 "or one of: all, outer, none"));
}

const char *sw_number_list_suggest(guint index)
{
    return words[MIN(index, N_WORDS)];
}

SwNumberSet sw_number_list_read(const char *text, guint count)
{
    g_return_val_if_fail(count > 0 && count <= SW_HIGHEST_LISTED, 0);
    SwNumberSet all = G_MAXUINT32 >> (SW_HIGHEST_LISTED - count);
    switch (find_word(text)) {
    case WORD_ALL:
        return all;
    case WORD_OUTER:
        return 1U | 1U << (count - 1);
    case WORD_NONE:
        return 0;
    case N_WORDS:
    default:
        return read_numbers(text) & all;
    }
}

guint sw_number_list_highest(const char *text)
{
    return find_word(text) < N_WORDS ? 0 : (guint)(g_bit_nth_msf(read_numbers(text), -1) + 1);
}

gboolean sw_number_list_is_outer(const char *text)
{
    return find_word(text) == WORD_OUTER;
}

const char *sw_number_list_get_word(const char *text)
{
    static const char *const labels[N_WORDS] = {N_("All"), N_("Outer"), N_("None")};
    Word word = find_word(text);
    return word < N_WORDS ? _(labels[word]) : NULL;
}

char *sw_number_set_describe(SwNumberSet set)
{
    GString *text = g_string_new(NULL);
    for (guint first = 0; first < SW_HIGHEST_LISTED; first++) {
        if (!sw_number_set_has(set, first))
            continue;
        guint last = first;
        while (sw_number_set_has(set, last + 1))
            last++;
        g_string_append(text, text->len > 0 ? ", " : "");
        if (last > first + 1) {
            g_string_append_printf(text, _("%u to %u"), first + 1, last + 1);
            first = last;
        } else {
            g_string_append_printf(text, "%u", first + 1);
        }
    }
    return g_string_free(text, FALSE);
}

char *sw_describe_girders(SwNumberSet girders)
{
    g_autofree char *numbers = sw_number_set_describe(girders);
    gboolean several = (girders & (girders - 1)) != 0;
    return g_strdup_printf(several ? _("Girders %s") : _("Girder %s"), numbers);
}
