/* A pane that lists nameless items, such as loads or terms, as cards that unfold into forms. */
#pragma once

#include "app/editors/adder.h"
#include "app/inspector/pane.h"

typedef struct {
  HgGroup group;
  int index;
  int child; /* -1 for the item itself */
} HgPlace;

/* What one card edits: items of one tag that match each other across the subject's things. */
typedef struct {
  char *key; /* tells it from the other piles, from one edit to the next */
  HgTag tag;
  GArray *places; /* of HgPlace, ascending */
} HgPile;

/* Puts the item at `place` on the pile of its tag, its `owner` (or NULL) and `ordinal`. */
void hg_piles_add(GPtrArray *piles, const HgModel *model, HgPlace place, const char *owner, int ordinal);

typedef struct {
  const char *add_label; /* to translate */
  void (*gather)(const HgSubject *subject, const HgModel *model, GPtrArray *piles);
  gboolean (*offers)(const HgSubject *subject, HgTag tag);
  void (*add)(const HgSubject *subject, HgModel *model, HgTag tag);
  GtkWidget *(*adder_new)(HgPane *pane); /* or NULL: a "+" of its own, in place of `add_label` and `add` */
  gboolean (*is_full)(const HgSubject *subject, HgTag tag); /* or NULL: there is always room for one more */
} HgCardsKind;

HgPane *hg_cards_pane_new(const HgSubject *subject, const char *heading, const HgCardsKind *kind);

/* For the cards themselves (inspector-card.c). */
GPtrArray *hg_piles_gather(const HgCardsKind *kind, const HgSubject *subject, const HgModel *model);
const HgItem *hg_place_item(const HgModel *model, HgPlace place);

#define HG_TYPE_CARD (hg_card_get_type())
G_DECLARE_FINAL_TYPE(HgCard, hg_card, HG, CARD, GtkBox)

GtkWidget *hg_card_new(const HgSubject *subject, const HgCardsKind *kind, const HgPile *pile, gboolean open);
const char *hg_card_key(HgCard *self);
void hg_card_show(HgCard *self, const HgPile *pile);
