#include "app/inspector/cards.h"

#include <glib/gi18n-lib.h>

#include "app/editors/field.h"

typedef struct {
  HgPane pane;
  const HgCardsKind *kind;
  GtkWidget *list, *adder;
  guint count;
} Cards;

const HgItem *hg_place_item(const HgModel *model, HgPlace place) {
  const HgItem *item = hg_model_get(model, place.group, place.index);
  return place.child < 0 ? item : hg_item_child(item, place.child);
}

static void pile_free(gpointer data) {
  HgPile *pile = data;
  g_array_unref(pile->places);
  g_free(pile->key);
  g_free(pile);
}

void hg_piles_add(GPtrArray *piles, const HgModel *model, HgPlace place, const char *owner, int ordinal) {
  HgTag tag = hg_place_item(model, place)->tag;
  g_autofree char *key = g_strdup_printf("%d %d %s", tag, ordinal, owner ? owner : "");
  int k = (int)piles->len - 1; /* the likeliest is the latest */
  while (k >= 0 && !g_str_equal(((HgPile *)piles->pdata[k])->key, key))
    k--;
  if (k < 0) {
    HgPile pile = {g_steal_pointer(&key), tag, g_array_new(FALSE, FALSE, sizeof place)};
    k = (int)piles->len;
    g_ptr_array_add(piles, g_memdup2(&pile, sizeof pile));
  }
  g_array_append_val(((HgPile *)piles->pdata[k])->places, place);
}

GPtrArray *hg_piles_gather(const HgCardsKind *kind, const HgSubject *subject, const HgModel *model) {
  GPtrArray *piles = g_ptr_array_new_with_free_func(pile_free);
  kind->gather(subject, model, piles);
  return piles;
}

/* Brings the pile's card to just after `previous`, or else makes it there. */
static GtkWidget *place_card(Cards *self, const HgPile *pile, GtkWidget *previous, gboolean open) {
  GtkWidget *card = previous ? gtk_widget_get_next_sibling(previous) : gtk_widget_get_first_child(self->list);
  while (card && !g_str_equal(hg_card_key(HG_CARD(card)), pile->key))
    card = gtk_widget_get_next_sibling(card);
  if (card == NULL) {
    card = hg_card_new(self->pane.subject, self->kind, pile, open);
    gtk_box_append(GTK_BOX(self->list), card);
  }
  gtk_box_reorder_child_after(GTK_BOX(self->list), card, previous);
  return card;
}

/* A card that is new to the same things has just been made by the user, and starts open. */
static void show_cards(HgPane *pane) {
  Cards *self = (Cards *)pane;
  g_autoptr(GPtrArray) piles = hg_piles_gather(self->kind, pane->subject, hg_subject_model(pane->subject));
  if (piles->len != self->count)
    hg_fields_restore(self->list); /* a card may now stand for its neighbour */
  self->count = piles->len;
  GtkWidget *card = NULL;
  for (guint k = 0; k < piles->len; k++) {
    card = place_card(self, piles->pdata[k], card, !pane->subject->fresh);
    hg_card_show(HG_CARD(card), piles->pdata[k]);
  }
  for (GtkWidget *last; (last = gtk_widget_get_last_child(self->list)) != card;)
    gtk_box_remove(GTK_BOX(self->list), last);
  gtk_widget_set_visible(pane->widget, piles->len > 0 || gtk_widget_get_visible(self->adder));
}

static void offer_kinds(GMenu *menu, gpointer data) {
  Cards *self = data;
  for (int tag = 0; tag < HG_N_TAGS; tag++)
    if (self->kind->offers(self->pane.subject, tag) &&
        !(self->kind->is_full && self->kind->is_full(self->pane.subject, tag)))
      hg_adder_offer(menu, tag, _(hg_item_type(tag)->label));
}

static void on_add(int tag, gpointer data) {
  Cards *self = data;
  const HgSubject *subject = self->pane.subject;
  HgModel *model = hg_document_begin(subject->desk->document);
  self->kind->add(subject, model, tag);
  g_autofree char *whose = hg_subject_name(subject);
  /* Translators: as in "Add Line load to 12 members". */
  g_autofree char *label = g_strdup_printf(_("Add %s to %s"), _(hg_item_type(tag)->label), whose);
  hg_document_commit(subject->desk->document, model, label);
}

HgPane *hg_cards_pane_new(const HgSubject *subject, const char *heading, const HgCardsKind *kind) {
  Cards *self = hg_pane_new(sizeof *self, subject, heading, show_cards);
  self->kind = kind;
  self->list = hg_pane_add(self, gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
  self->adder = kind->adder_new ? kind->adder_new(&self->pane)
                : kind->is_full ? hg_adder_menu_new(_(kind->add_label), offer_kinds, on_add, self)
                                : hg_adder_new(_(kind->add_label), offer_kinds, on_add, self);
  gtk_box_append(GTK_BOX(self->pane.header), self->adder);
  return &self->pane;
}
