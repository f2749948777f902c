/* How a file spelt things. The reader keeps the file's text once, as the model's `written`, and an item's
 * `written` is a slice of it: the white space and comments before its element, the element, and any comment
 * that follows on the same line. Reading thus costs nothing more, and the slices are taken apart here only to
 * save or to quote. All the text is XML that the parser has already accepted. */
#pragma once

#include "model/schema/schema.h"

typedef struct {
  const char *start, *end;
} HgSlice;

HgSlice hg_slice_of(GBytes *written); /* empty for NULL */
gboolean hg_slice_is(HgSlice slice, const char *text);
gboolean hg_slice_contains(HgSlice slice, HgSlice part);    /* the very bytes, and not a copy */
const char *hg_slice_find(HgSlice slice, const char *text); /* or NULL */

/* What an attribute's value or an element's content says: references resolved, and comments left out. */
char *hg_slice_decode(HgSlice slice);

/* The next start, end or empty-element tag, from '<' to past '>'; empty when there is none. */
HgSlice hg_slice_next_tag(HgSlice text);

/* Past any comments that follow on the line where `text` starts. */
const char *hg_slice_skip_remarks(HgSlice text);

/* An element; its parts follow each other in this order. */
typedef struct {
  HgSlice lead;
  HgSlice name;
  HgSlice attrs;
  HgSlice content; /* NULL pointers for <name/> */
  HgSlice close;   /* the end tag */
  HgSlice remarks;
} HgSpelling;

/* Takes the next element off the front of `text`. When there is none, `out` is all NULL. */
gboolean hg_spelling_next(HgSlice *text, HgSpelling *out);

typedef struct {
  HgSlice whole; /* from the white space before the name to past the closing quote */
  HgSlice name, value;
} HgSpeltAttr;

/* Takes the next attribute off the front of `attrs`. */
gboolean hg_spelling_next_attr(HgSlice *attrs, HgSpeltAttr *out);

/* Whether `text` spells the value that the item holds now. `scratch` is any item with the same tag. */
gboolean hg_spelling_holds(const HgAttr *attr, const HgItem *item, HgSlice text, HgItem *scratch);

/* name="value" for a message, with a very long value cut short. */
char *hg_quote(const char *name, const char *value);

/* The same for an item's attribute, as the file spelt it unless it has changed since. */
char *hg_item_quote(const HgItem *item, const HgAttr *attr);
