/* Words as people type them: padded, in any letter case, and now and then misspelt. */
#pragma once

#include <glib.h>

/* The first character that is not white space, and the first that is. No-break and ideographic spaces count.
 */
const char *hg_skip_space(const char *text);
const char *hg_skip_word(const char *text);

/* Spaces, semicolons and 、 part the numbers, unless a unit follows or an operator stands alone. A comma is a
 * decimal mark, except before a space. */
GStrv hg_split_numbers(const char *text);

/* Whether `text` is `keyword`, padding and letter case aside. */
gboolean hg_word_is(const char *text, const char *keyword);

/* Finds what a misspelt word was meant to be: start from {word}, and offer each known one. */
typedef struct {
  const char *word;
  const char *best; /* NULL while nothing is near enough to suggest */
  int distance;
} HgNearest;

/* Returns whether `known` is the best so far. */
gboolean hg_nearest_offer(HgNearest *nearest, const char *known);

/* Appends `word` to a list that is separated by commas. */
void hg_list_append(GString *list, const char *word);

/* A sentence that offers the nearest word or, where there is none, the list of `known` ones. */
char *hg_nearest_advice(const HgNearest *nearest, const char *known);
