/* Lists of girders or bays, as a file has them: "1 5", "2-4", "all", "outer" or "none". */
#pragma once

#include "core/sw-base.h"

/* Bit k stands for number k + 1, so for the girder or bay of index k. */
typedef guint32 SwNumberSet;

#define SW_HIGHEST_LISTED 32

/* For a field table. */
gboolean sw_number_list_accept(const char *text, GError **error);
const char *sw_number_list_suggest(guint index);

/* The rest take an accepted text, or NULL for none. */

/* Out of the numbers from 1 to `count`. */
SwNumberSet sw_number_list_read(const char *text, guint count);

/* The highest number that is written out; 0 if the list is a word. */
guint sw_number_list_highest(const char *text);

gboolean sw_number_list_is_outer(const char *text);

/* The word that a list is, translated; NULL if it is numbers. */
const char *sw_number_list_get_word(const char *text);

/* "1, 3 to 6" for people, translated. */
char *sw_number_set_describe(SwNumberSet set);

/* "Girder 3" or "Girders 2 to 4". */
char *sw_describe_girders(SwNumberSet girders);

static inline gboolean sw_number_set_has(SwNumberSet set, guint index)
{
    return index < SW_HIGHEST_LISTED && (set >> index & 1U) != 0;
}
