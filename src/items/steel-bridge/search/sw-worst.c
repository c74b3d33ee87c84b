#include "items/steel-bridge/search/sw-worst.h"

SwWorstList sw_worst_list_new(guint places)
{
    SwWorstList list = {.at = g_new(SwWorst, places), .n = places};
    for (guint place = 0; place < places; place++)
        list.at[place] = (SwWorst){.rank = SW_NOT_FOUND, .place = place};
    return list;
}

const SwWorst *sw_worst_list_find(const SwWorstList *list)
{
    const SwWorst *worst = NULL;
    for (guint place = 0; place < list->n; place++)
        if (sw_rank_exceeds(list->at[place].rank, worst ? worst->rank : SW_NOT_FOUND))
            worst = &list->at[place];
    return worst;
}
