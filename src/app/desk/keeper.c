#include "app/desk/keeper.h"

#include <glib/gi18n.h>

/* Counted from the first edit that the draft lacks, so that steady work cannot put it off. */
enum { DELAY_MS = 1500 };

/* All of it is the thread's until `done`. */
typedef struct {
  HgDraftFile *draft;
  HgModel *model;
  HgOrigin origin;
  GError *error;
  int done;
} Write;

struct HgKeeper {
  HgDesk *desk;
  HgDraftFile *draft;
  GThread *thread; /* or NULL */
  Write write;
  guint timer;
  gboolean stale;   /* the draft lacks a change */
  gboolean failing; /* and the user has been told */
};

static char *store_path(void) {
  return g_build_filename(g_get_user_state_dir(), "honegumi", "drafts", NULL);
}

GPtrArray *hg_keeper_orphans(void) {
  g_autofree char *store = store_path();
  return hg_draft_file_orphans(store);
}

static gpointer write_draft(gpointer data) {
  Write *write = data;
  hg_draft_file_write(write->draft, write->model, &write->origin, &write->error);
  g_atomic_int_set(&write->done, TRUE);
  return NULL;
}

static void finish_write(HgKeeper *self) {
  if (self->thread == NULL)
    return;
  g_thread_join(g_steal_pointer(&self->thread));
  g_autoptr(GError) error = self->write.error;
  hg_model_free(self->write.model);
  hg_origin_clear(&self->write.origin);
  if (error && !self->failing)
    hg_desk_notify(self->desk, _("Save your work soon, because no draft can be kept. %s"), error->message);
  self->failing = error != NULL;
}

static void start_write(HgKeeper *self) {
  HgDocument *document = self->desk->document;
  finish_write(self);
  self->stale = FALSE;
  if (!hg_document_is_modified(document)) {
    hg_draft_file_erase(self->draft);
    return;
  }
  HgOrigin origin = {hg_document_name(document), g_strdup(hg_document_path(document)),
                     g_strdup(hg_document_stamp(document))};
  self->write = (Write){self->draft, hg_document_begin(document), origin};
  self->thread = g_thread_new("draft", write_draft, &self->write);
}

void hg_keeper_hurry(HgKeeper *self) {
  if (self->thread && !g_atomic_int_get(&self->write.done))
    return;
  finish_write(self);
  if (self->stale)
    start_write(self);
}

void hg_keeper_flush(HgKeeper *self) {
  finish_write(self);
  if (self->stale || self->failing)
    start_write(self);
  finish_write(self);
}

static gboolean on_timer(gpointer data) {
  HgKeeper *self = data;
  hg_keeper_hurry(self);
  if (self->thread)
    return G_SOURCE_CONTINUE;
  self->timer = 0;
  return G_SOURCE_REMOVE;
}

static void on_changed(HgKeeper *self) {
  if (hg_document_is_previewing(self->desk->document))
    return;
  self->stale = TRUE;
  if (self->timer == 0)
    self->timer = g_timeout_add(DELAY_MS, on_timer, self);
}

HgKeeper *hg_keeper_new(HgDesk *desk) {
  g_autofree char *store = store_path();
  HgKeeper *self = g_new0(HgKeeper, 1);
  self->desk = g_object_ref(desk);
  self->draft = hg_draft_file_new(store);
  g_signal_connect_swapped(desk->document, "changed", G_CALLBACK(on_changed), self);
  g_signal_connect_swapped(desk->document, "file-changed", G_CALLBACK(on_changed), self);
  g_signal_connect_swapped(desk->document, "saved", G_CALLBACK(start_write), self);
  return self;
}

static void erase(HgKeeper *self) {
  finish_write(self);
  hg_draft_file_erase(self->draft);
}

void hg_keeper_adopt(HgKeeper *self, HgDraftFile *draft) {
  erase(self);
  hg_draft_file_free(self->draft);
  self->draft = draft;
}

static void keeper_free(HgKeeper *self) {
  g_clear_handle_id(&self->timer, g_source_remove);
  g_signal_handlers_disconnect_by_data(self->desk->document, self);
  hg_draft_file_free(self->draft);
  g_object_unref(self->desk);
  g_free(self);
}

void hg_keeper_leave(HgKeeper *self) {
  hg_keeper_flush(self);
  keeper_free(self);
}

void hg_keeper_dismiss(HgKeeper *self) {
  erase(self);
  keeper_free(self);
}
