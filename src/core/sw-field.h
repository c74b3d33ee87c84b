/* Field tables: each input is declared once, with its place in a plain C struct. The document's
 * properties, the XML, validation, form rows and the input echo all come from these tables. */
#pragma once

#include "core/sw-base.h"

typedef enum {
    SW_FIELD_QUANTITY, /* double; SwOptional if the field has `absent` */
    SW_FIELD_COUNT,    /* int */
    SW_FIELD_FLAG,     /* gboolean */
    SW_FIELD_CHOICE,   /* int, an index into `choices`; SW_NO_CHOICE when absent */
    SW_FIELD_TEXT,     /* char *, NULL when absent */
} SwFieldType;

#define SW_NO_CHOICE (-1)

typedef struct {
    const char *name;  /* in the file */
    const char *label; /* for people; NULL to show the name */
} SwChoice;

/* A field with neither `fallback` nor `absent` is required. Words are untranslated. */
typedef struct {
    const char *name, *label, *help;
    SwFieldType type;
    gboolean position; /* it is a distance along a girder, and so moves with the spans */
    size_t offset;
    const char *unit;        /* for display; it also fixes the dimension */
    double least, most;      /* in `unit` */
    const char *fallback;    /* the default, as it would be typed */
    const char *absent;      /* what it means to leave out a field that has no fixed default */
    const char *start;       /* what a required field holds in a new element */
    const SwChoice *choices; /* ends with a NULL name */
    gboolean (*accept)(const char *text, GError **error); /* a further test of a text */
    const char *(*suggest)(guint index);                  /* texts to pick from, until NULL */
} SwField;

typedef struct SwElement SwElement;

typedef struct {
    const SwElement *element;
    size_t offset;
    guint least, most;
    gboolean listed; /* the member is an SW_LIST; otherwise it is the child's struct */
} SwChild;

/* A child of which there is at most one is always there, with its defaults if the file has none. */
#define SW_CHILD(Type, element, member, least, most)                \
    {                                                               \
        &(element), offsetof(Type, member), least, most, (most) > 1 \
    }

/* One whose absence has a meaning of its own: a list of none or one. */
#define SW_OPTIONAL_CHILD(Type, element, member)       \
    {                                                  \
        &(element), offsetof(Type, member), 0, 1, TRUE \
    }

struct SwElement {
    const char *name, *label;
    size_t size;
    const SwField *fields;   /* ends with a NULL name */
    const SwChild *children; /* NULL, or ends with a NULL element */
};

/* The start of a field table's line, up to its default and help. */
#define SW_FIELD(kind, Type, member, xml, words) \
    .type = (kind), .offset = offsetof(Type, member), .name = (xml), .label = (words)
#define SW_QUANTITY(Type, member, xml, words, shown_in, from, to)                               \
    SW_FIELD(SW_FIELD_QUANTITY, Type, member, xml, words), .unit = (shown_in), .least = (from), \
                                                           .most = (to)
#define SW_COUNT(Type, member, xml, words, from, to) \
    SW_FIELD(SW_FIELD_COUNT, Type, member, xml, words), .unit = "", .least = (from), .most = (to)
#define SW_FLAG(Type, member, xml, words) SW_FIELD(SW_FIELD_FLAG, Type, member, xml, words)
#define SW_CHOICE(Type, member, xml, words, list) \
    SW_FIELD(SW_FIELD_CHOICE, Type, member, xml, words), .choices = (list)
#define SW_TEXT(Type, member, xml, words) SW_FIELD(SW_FIELD_TEXT, Type, member, xml, words)

/* Reads `text`, or the default if it is NULL, into the field's member of `record`. With no record
 * it only tests the text. The error says what is wrong and what would be right. */
gboolean sw_field_read(const SwField *field, const char *text, gpointer record, GError **error);

/* What was typed in a form, as it is to be stored: NULL if blank, and with its unit. */
char *sw_field_complete(const SwField *field, const char *typed);

/* A value as text for this field, in the unit that `like` was written in if there is one. */
char *sw_field_format(const SwField *field, double value, const char *like);

/* The index of the choice that `text` names, or SW_NO_CHOICE. */
int sw_field_find_choice(const SwField *field, const char *text);
const char *sw_choice_get_label(const SwChoice *choice);

const SwField *sw_element_find_field(const SwElement *element, const char *name);
const SwChild *sw_element_find_child(const SwElement *element, const char *name);

/* The children of one kind in a parent's struct, as a list even when there is just one. */
SwList sw_child_get_records(const SwChild *child, gconstpointer parent);

/* Frees the texts and lists that a record owns, but not the record. */
void sw_element_clear(const SwElement *element, gpointer record);
